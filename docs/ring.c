// A sample to try kdoc-lint on. Two of its comments have drifted from their code.

/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 * @tail: next slot to empty
 */
struct ring {
	unsigned int head, tail;
	/* private: */
	void *slots[16];
};

/**
 * ring_push() - add an item
 * @ring: ring to add to
 * @item: what to add
 */
void ring_push(struct ring *ring, void *item, int flags);

/**
 * ring_clear() - forget all items
 * @ring: ring to empty
 */
void ring_reset(struct ring *ring);
