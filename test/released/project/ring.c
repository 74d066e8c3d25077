/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 * @tial: next slot to empty
 */
struct ring {
	int head;
	int tail;
	DECLARE_RING(slots, int, 8);
};

/**
 * ring_push() - add an item
 * @ring: ring to add to
 */
RING_API int ring_push(struct ring *ring, int flags) { return 0; }
EXPORT_SYMBOL(ring_push);

/* kdoc-lint-ignore missing-param, excess-param -- generated */
/**
 * ring_peek() - look at an item
 * @gone: no parameter
 */
void ring_peek(struct ring *ring);

// kdoc-lint-ignore not-kernel-doc
/**
 * Just some prose.
 */
static int rings;

/**
 * ring_clear()
 * @ring: ring to empty
   a line without its star
 * Context: any
 * Context: again
 */
void ring_reset(struct ring *ring);
