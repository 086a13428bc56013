import { App, defaultPlugins, httpSource, lightingPlugin } from "../../mod.ts";
import { devPlugin } from "./dev/mod.ts";
import { gamePlugin } from "./plugin.ts";
import "./styles/game.css";

const canvas = document.querySelector("canvas");
const assets = httpSource(document.documentElement.dataset.assets!);

new App().addPlugins(defaultPlugins({ canvas, assets }), lightingPlugin, gamePlugin, devPlugin)
  .run();
