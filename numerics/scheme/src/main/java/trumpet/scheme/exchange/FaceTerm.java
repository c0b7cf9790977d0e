package trumpet.scheme.exchange;

import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.Runs;
import trumpet.scheme.Evaluator;
import trumpet.scheme.element.FaceSolver;
import trumpet.scheme.element.Workspace;

/**
 * What one face adds to the elements on its sides once the data of both is there.
 *
 * @param forOwn whether the contact's own member takes its term
 * @param twin a neighbour of the same patch and kind, which takes its term from the same solution
 * @param forCoarser whether a coarser neighbour's term is added to its sum
 */
public record FaceTerm(
        Contact contact, boolean forOwn, @Nullable Member twin, boolean forCoarser) {
    /**
     * {@code third} says which third of a coarser neighbour's step this step is. A negative step takes the term back.
     */
    public void apply(Workspace workspace, double step, int third) {
        if (contact.link().levelStep() > 0) {
            contact.member().lift(contact.coupling().face, returned(contact, workspace), workspace);
            return;
        }
        Coupling coupling = contact.coupling();
        if (coupling.inBlocks) {
            applyInBlocks(workspace, step);
            return;
        }
        Channel.Slot sum = forCoarser ? contact.forCoarser() : null;
        int length = coupling.ownToMortar.outputLength();
        FaceSolver solver = solve(workspace, third, twin != null || sum != null);
        double[] term = workspace.faceBuffer(0);
        if (forOwn) {
            Runs.simdScale(step, solver.termOf(coupling.face), 0, term, 0, length);
            if (!coupling.mortarToOwn.isIdentity()) {
                coupling.mortarToOwn.set(term, 0, workspace.faceBuffer(1), 0, workspace.scratch());
            }
            contact.member()
                    .lift(coupling.face, workspace.faceBuffer(coupling.mortarToOwn.isIdentity() ? 0 : 1), workspace);
        }
        if (twin != null || sum != null) {
            Runs.simdScale(step, solver.termOf(coupling.face ^ 1), 0, term, 0, length);
        }
        if (twin != null) {
            twin.lift(coupling.face ^ 1, term, workspace);
        }
        if (sum != null) {
            coupling.mortarToOther.add(term, 0, sum.data(), sum.offset(0), workspace.scratch());
        }
    }

    private void applyInBlocks(Workspace workspace, double step) {
        int face = contact.coupling().face;
        Channel.Slot lower = face % 2 == 1 ? contact.own() : contact.other();
        Channel.Slot upper = face % 2 == 1 ? contact.other() : contact.own();
        FaceSolver solver = workspace.faces();
        solver.solveBlocks(
                workspace.evaluator(contact.link().own().level()).jump(face / 2, false),
                contact.member().blockFace(),
                lower.data(),
                lower.offset(0) + Lanes.PAD,
                upper.data(),
                upper.offset(0) + Lanes.PAD,
                twin != null ? 0b11 : face % 2 == 1 ? 0b01 : 0b10,
                step);
        contact.member().liftBlocks(face, solver.blockTerm(face), workspace);
        if (twin != null) {
            twin.liftBlocks(face ^ 1, solver.blockTerm(face ^ 1), workspace);
        }
    }

    /** The sum that finer neighbours return. Both levels thus use the same flux, and nothing is lost between them. */
    public static double[] returned(Contact contact, Workspace workspace) {
        double[] term = workspace.faceBuffer(0);
        Coupling coupling = contact.coupling();
        coupling.turn.set(contact.other().data(), contact.other().offset(0), term, 0, workspace.scratch());
        workspace.method().mirror(coupling.flips, term, 0, coupling.turn.outputLength());
        return term;
    }

    private FaceSolver solve(Workspace workspace, int third, boolean forBoth) {
        Coupling coupling = contact.coupling();
        int length = coupling.ownToMortar.outputLength();
        double[] mine = contact.own().data();
        int mineAt = contact.own().offset(0);
        if (!coupling.ownToMortar.isIdentity()) {
            coupling.ownToMortar.set(mine, mineAt, workspace.faceBuffer(0), 0, workspace.scratch());
            mine = workspace.faceBuffer(0);
            mineAt = 0;
        }
        double[] theirs = contact.other().data();
        int theirsAt = contact.other().offset(third);
        if (!coupling.otherToMortar.isIdentity() || coupling.flips != 0) {
            coupling.otherToMortar.set(theirs, theirsAt, workspace.faceBuffer(1), 0, workspace.scratch());
            theirs = workspace.faceBuffer(1);
            theirsAt = 0;
            workspace.method().mirror(coupling.flips, theirs, 0, length);
        }
        Evaluator evaluator = workspace.evaluator(contact.link().own().level());
        Frame jump = evaluator.jump(coupling.face / 2, coupling.betweenMeans);
        workspace
                .faces()
                .solveFrom(
                        coupling.face,
                        jump,
                        mine,
                        mineAt,
                        theirs,
                        theirsAt,
                        length / workspace.method().width(),
                        forBoth);
        return workspace.faces();
    }
}
