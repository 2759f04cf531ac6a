import type { Ball } from "../ball/ball.js";

/** For G(x) = 1 / ∏ (1 + x^(2n − 1)) and |x| < 0.067, gives y · G(x), and y · G(−x) too if `both`. */
export type WeberProduct = (x: Ball, y: Ball, both: boolean, precision: number) => Ball[];
