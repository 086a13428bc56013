import { hashesByRoute } from "../../game/session/frame_rates.ts";

document.title = JSON.stringify(await hashesByRoute());
document.documentElement.dataset.screen = "done";
