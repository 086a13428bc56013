import { ghostlight } from "@ghostlight/engine/vite";

export default { plugins: [ghostlight()] };
