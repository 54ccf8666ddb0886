package rankone.linalg;

import java.util.Random;

/**
 * Reproducible random numbers. Each purpose has a stream of its own, so that changing one setting never changes
 * another's draw. {@link Random} is used because its algorithm is specified for every JVM.
 */
public enum RandomStream {
    DIFFUSION(1),
    ADVECTION(2),
    RHS(3),
    SEED(4),
    OPERATOR(5),
    RIGHT_OPERATOR(6),
    INTERNAL(7);

    /** The number of the stream. Saved experiments depend on it, so it must never change. */
    private final int number;

    RandomStream(int number) {
        this.number = number;
    }

    /** The generator of one draw; {@code part} tells apart the terms of a run. */
    public Random open(long draw, long part) {
        return new Random(mix(mix(mix(number) + draw) + part));
    }

    /** The SplitMix64 finaliser. Without it, neighbouring draws would start almost alike. */
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
