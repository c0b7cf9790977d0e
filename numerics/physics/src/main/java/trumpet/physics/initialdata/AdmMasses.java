package trumpet.physics.initialdata;

import java.util.List;
import trumpet.physics.math.Vectors;

/**
 * The ADM masses of puncture data.
 *
 * @param each by puncture, in the asymptotically flat end behind it
 */
record AdmMasses(double[] each, double total) {
    static AdmMasses atRest(List<Puncture> punctures) {
        return of(punctures, new double[punctures.size()], 0);
    }

    /**
     * Mᵢ = mᵢ (1 + u + Σ mⱼ / 2rᵢⱼ), and M = Σ mᵢ + 2 r u at infinity.
     *
     * @param regular the regular part u of ψ at each puncture
     * @param falloff the limit of r u
     */
    static AdmMasses of(List<Puncture> punctures, double[] regular, double falloff) {
        double[] each = new double[punctures.size()];
        for (int i = 0; i < each.length; i++) {
            double psi = 1 + regular[i];
            for (int j = 0; j < each.length; j++) {
                double distance = Vectors.distance(
                        punctures.get(i).position(), punctures.get(j).position());
                psi += i == j ? 0 : punctures.get(j).mass() / (2 * distance);
            }
            each[i] = punctures.get(i).mass() * psi;
        }
        return new AdmMasses(
                each, punctures.stream().mapToDouble(Puncture::mass).sum() + 2 * falloff);
    }

    /** The largest relative difference of the total mass or of any puncture's. */
    double relativeDifference(AdmMasses other) {
        double largest = Math.abs(other.total / total - 1);
        for (int n = 0; n < each.length; n++) {
            largest = Math.max(largest, Math.abs(other.each[n] / each[n] - 1));
        }
        return largest;
    }
}
