import "../../../game/interface/styles/game.css";
import { Page } from "./page.ts";

Object.assign(globalThis, { legibility: Page.open() });
