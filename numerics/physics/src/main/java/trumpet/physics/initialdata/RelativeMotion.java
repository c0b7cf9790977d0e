package trumpet.physics.initialdata;

import trumpet.physics.math.Vectors;

/**
 * One puncture as seen from another.
 *
 * @param arm x₁ − x₂
 * @param momentum ½(p₁ − p₂), which is p₁ in the frame of the centre of mass
 */
public record RelativeMotion(double[] arm, double[] momentum) {
    public static RelativeMotion of(Puncture first, Puncture second) {
        return new RelativeMotion(
                Vectors.plus(first.position(), -1, second.position()),
                Vectors.scaled(Vectors.plus(first.momentum(), -1, second.momentum()), 0.5));
    }

    public double separation() {
        return Vectors.norm(arm);
    }

    public double[] angularMomentum() {
        return Vectors.cross(arm, momentum);
    }

    public double tangentialMomentum() {
        return Vectors.norm(angularMomentum()) / separation();
    }

    /** Positive inwards. */
    public double radialMomentum() {
        return -Vectors.dot(arm, momentum) / separation();
    }
}
