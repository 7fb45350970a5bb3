// For shadows, and for real things in AR, which must let the camera's picture through.
out vec4 pixel;

void main() { pixel = vec4(0.0); }
