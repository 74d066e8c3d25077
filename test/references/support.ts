export { saying } from "../manual/support.js";

export const ENABLE = ["--enable", "broken-reference"];

export const OVEN_H = `#define OVEN_HOT 1
struct oven_panel {
\tint leds;
#define OVEN_LED_RED 1
#define OVEN_LED_GREEN 2
};
enum oven_mode {
\tMODE_BAKE,
\tMODE_GRILL,
};
struct oven { int heat; void (*oven_ring)(void); };
struct oven_timer { int left; };
union oven_word { int a; };
typedef int oven_heat_t;
void oven_start(void);
void oven_register(void);
int oven_get_heat(void);
`;
