import { App, defaultPlugins, pageStylePlugin } from "@ghostlight/engine";
import { gamePlugin } from "./game.ts";
import { screensPlugin } from "./screens/plugin.ts";
import "./style.css";

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), gamePlugin, screensPlugin).run();
