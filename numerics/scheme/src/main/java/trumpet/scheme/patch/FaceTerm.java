package trumpet.scheme.patch;

import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;
import trumpet.kernels.Runs;
import trumpet.scheme.element.FaceSolver;
import trumpet.scheme.element.Workspace;

/** What one face adds to an element once the data of both sides is there. */
sealed interface FaceTerm {
    /** {@code third} says which third of a coarser neighbour's step this step is. */
    void apply(Workspace workspace, double step, int third);

    /**
     * The Riemann problem with an equal or coarser neighbour.
     *
     * @param twin a neighbour of the same patch and kind, which takes its term from the same solution
     * @param forCoarser where the terms of a coarser neighbour are summed
     */
    record Solved(
            Member member,
            Coupling coupling,
            Channel.Slot own,
            Channel.Slot other,
            @Nullable Member twin,
            Channel.@Nullable Slot forCoarser)
            implements FaceTerm {
        @Override
        public void apply(Workspace workspace, double step, int third) {
            int face = coupling.face;
            int length = coupling.ownToMortar.outputLength();
            double[] mine = own.data();
            int mineAt = own.offset(0);
            if (!coupling.ownToMortar.isIdentity()) {
                coupling.ownToMortar.set(mine, mineAt, workspace.faceBuffer(0), 0, workspace.scratch());
                mine = workspace.faceBuffer(0);
                mineAt = 0;
            }
            double[] theirs = other.data();
            int theirsAt = other.offset(third);
            if (!coupling.otherToMortar.isIdentity() || coupling.flips != 0) {
                coupling.otherToMortar.set(theirs, theirsAt, workspace.faceBuffer(1), 0, workspace.scratch());
                theirs = workspace.faceBuffer(1);
                theirsAt = 0;
                workspace.method().mirror(coupling.flips, theirs, 0, length);
            }
            FaceSolver solver = workspace.faces();
            Frame jump = workspace.evaluator(member.element.cell().level()).jump(face / 2);
            boolean both = twin != null || forCoarser != null;
            solver.solveFrom(
                    face,
                    jump,
                    mine,
                    mineAt,
                    theirs,
                    theirsAt,
                    length / workspace.method().width(),
                    both);
            double[] term = workspace.faceBuffer(0);
            Runs.simdScale(step, solver.termOf(face), 0, term, 0, length);
            if (!coupling.mortarToOwn.isIdentity()) {
                coupling.mortarToOwn.set(term, 0, workspace.faceBuffer(1), 0, workspace.scratch());
            }
            member.lift(face, workspace.faceBuffer(coupling.mortarToOwn.isIdentity() ? 0 : 1), workspace);
            if (both) {
                Runs.simdScale(step, solver.termOf(face ^ 1), 0, term, 0, length);
            }
            if (twin != null) {
                twin.lift(face ^ 1, term, workspace);
            }
            if (forCoarser != null) {
                coupling.mortarToOther.add(term, 0, forCoarser.data(), forCoarser.offset(0), workspace.scratch());
            }
        }
    }

    /** The sum that finer neighbours return. Both levels thus use the same flux, and nothing is lost between them. */
    record Returned(Member member, Coupling coupling, Channel.Slot sum) implements FaceTerm {
        @Override
        public void apply(Workspace workspace, double step, int third) {
            double[] term = workspace.faceBuffer(0);
            coupling.turn.set(sum.data(), sum.offset(0), term, 0, workspace.scratch());
            workspace.method().mirror(coupling.flips, term, 0, coupling.turn.outputLength());
            member.lift(coupling.face, term, workspace);
        }
    }
}
