/**
 * Tweens, and a camera that follows.
 *
 * @module
 */

export { CameraFollow, cameraFollowPlugin, CameraFollowSet } from "./camera_follow.ts";
export { Tween, tweenPlugin, type TweenValues } from "./tween.ts";
