package trumpet.scheme.exchange;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import trumpet.kernels.Lanes;
import trumpet.scheme.mesh.Cell;

/** One kind of message between two patches, in one direction. Both ends order its slots by cell and face. */
public final class Channel {
    /** The part of a channel's data that belongs to one face: one sample, or one for each third of the step. */
    public final class Slot {
        private final int length;
        private final int samples;
        private int offset;

        private Slot(int length, int samples) {
            this.length = length;
            this.samples = samples;
        }

        public double[] data() {
            return data;
        }

        /** Where the sample for a third of the coarser step starts. */
        public int offset(int third) {
            return samples == 1 ? offset : offset + third * length;
        }

        public Channel channel() {
            return Channel.this;
        }

        public boolean hasThirds() {
            return samples > 1;
        }
    }

    private record Key(Cell cell, int face) {}

    private static final double[] NONE = {};

    public final int peer;
    public final BoundaryData.Kind kind;
    /** −1 if the peer is coarser, 0 if it is equal, 1 if it is finer. */
    public final int levelStep;
    /** The steps that the finer of the two patches takes in one of the coarser. */
    final int stepRatio;

    /** Whether the channel carries a message in this step. Only the limiter's ghosts and traces are ever left out. */
    public boolean active = true;

    private final Map<Key, Slot> slots =
            new TreeMap<>(Comparator.comparing(Key::cell).thenComparingInt(Key::face));
    /** By the parity of the step: a sender's two buffers, or what a receiver has been sent. */
    private final double[][] buffers = {NONE, NONE};

    private final long[] steps = {-1, -1};
    private double[] data = NONE;
    /** The first slot starts on a cache line. */
    private int length = Lanes.PAD;

    Channel(int peer, BoundaryData.Kind kind, int levelStep, int stepRatio) {
        this.stepRatio = stepRatio;
        this.peer = peer;
        this.kind = kind;
        this.levelStep = levelStep;
    }

    public Slot slot(Cell cell, int face, int sampleLength, int samples) {
        return slots.computeIfAbsent(new Key(cell, face), key -> new Slot(sampleLength, samples));
    }

    /** Lays out the slots, once all are known. */
    public void seal() {
        for (Slot slot : slots.values()) {
            slot.offset = length;
            length += slot.length * slot.samples;
        }
        slots.clear();
    }

    public int length() {
        return length;
    }

    /** The number of the exchange that belongs to a step of the owner. */
    long exchange(long ownStep) {
        return levelStep < 0 ? ownStep / stepRatio : ownStep;
    }

    public void use(double[] array) {
        data = array;
    }

    /** Turns a sender to the buffer for its step. */
    public double[] open(long ownStep) {
        int parity = (int) (exchange(ownStep) % 2);
        if (buffers[parity].length == 0) {
            buffers[parity] = new double[length];
        }
        data = buffers[parity];
        return data;
    }

    public BoundaryData boundaryData(int owner, boolean ofEquilibrium, long ownStep) {
        return new BoundaryData(owner, peer, kind, ofEquilibrium, exchange(ownStep), data);
    }

    public void accept(BoundaryData boundaryData) {
        if (boundaryData.data().length != length) {
            throw new IllegalStateException(
                    "Patches " + boundaryData.from() + " and " + boundaryData.to() + " disagree about their faces");
        }
        buffers[(int) (boundaryData.step() % 2)] = boundaryData.data();
        steps[(int) (boundaryData.step() % 2)] = boundaryData.step();
    }

    /** Turns a receiver to the data for its step, if that has arrived. */
    public boolean tryReceive(long ownStep) {
        long exchange = exchange(ownStep);
        data = buffers[(int) (exchange % 2)];
        return steps[(int) (exchange % 2)] == exchange;
    }
}
