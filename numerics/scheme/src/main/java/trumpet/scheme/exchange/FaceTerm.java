package trumpet.scheme.exchange;

import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.NodalLifts;
import trumpet.kernels.VectorOps;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.FaceRiemannSolver;
import trumpet.scheme.element.Workspace;

/**
 * The corrector at one face. It projects both traces to the mortar, solves the Riemann problems there, projects the
 * face term D back, and adds Δt lift(D) to the element.
 *
 * <p>Between levels, only the finer side solves Riemann problems. It sums Δt D of the coarser side over its elements
 * and steps, and the coarser element lifts that sum. Both levels thus use the same flux, which is the conservation that
 * other AMR codes restore by refluxing.
 *
 * @param forOwn whether the element that has this face takes its term
 * @param twin a neighbour of the same patch and representation, which takes its term from the same Riemann solution
 * @param forCoarser whether a coarser neighbour's term is added to its sum
 */
public record FaceTerm(
        ElementFace elementFace, boolean forOwn, @Nullable PatchElement twin, boolean forCoarser) {
    /**
     * Adds the term. A negative step takes back a term that was added before.
     *
     * @param third the third of a coarser neighbour's step that this step covers
     */
    public void apply(Workspace workspace, double step, int third) {
        Mortar mortar = elementFace.mortar();
        if (mortar.inBlocks) {
            applyInBlocks(workspace, step, third);
            return;
        }
        if (elementFace.link().levelStep() > 0) {
            elementFace.patchElement().lift(mortar.face, returned(elementFace, workspace), workspace);
            return;
        }
        Channel.Slot sum = forCoarser ? elementFace.forCoarser() : null;
        int length = mortar.ownToMortar.outputLength();
        int level = elementFace.link().own().level();
        boolean forBoth = twin != null || sum != null || elementFace.share() != null;
        FaceRiemannSolver solver = solve(workspace, level, third, forBoth);
        double[] term = workspace.faceBuffer(0);
        if (forOwn) {
            VectorOps.simdScale(step, solver.termOf(mortar.face), 0, term, 0, length);
            if (!mortar.mortarToOwn.isIdentity()) {
                mortar.mortarToOwn.set(term, 0, workspace.faceBuffer(1), 0, workspace.scratch());
            }
            elementFace
                    .patchElement()
                    .lift(mortar.face, workspace.faceBuffer(mortar.mortarToOwn.isIdentity() ? 0 : 1), workspace);
        }
        if (sum != null && levelForCoarser(workspace) != level) {
            solve(workspace, levelForCoarser(workspace), third, true);
        }
        if (forBoth) {
            VectorOps.simdScale(step, solver.termOf(mortar.face ^ 1), 0, term, 0, length);
        }
        if (twin != null) {
            twin.lift(mortar.face ^ 1, term, workspace);
        } else if (elementFace.share() != null) {
            elementFace.patchElement().liftLow(mortar.face, term, workspace);
        }
        if (sum != null) {
            mortar.mortarToOther.add(term, 0, sum.data(), sum.offset(0), workspace.scratch());
        }
    }

    /** As {@link #apply}, with both traces in blocks and at Gauss nodes, so that this side needs no projection. */
    private void applyInBlocks(Workspace workspace, double step, int third) {
        Mortar mortar = elementFace.mortar();
        PatchElement own = elementFace.patchElement();
        BlockLayout layout = mortar.layout;
        int face = mortar.face;
        boolean fromFiner = elementFace.link().levelStep() > 0;
        TensorMap map = fromFiner ? mortar.turn : mortar.otherToMortar;
        double[] theirs = elementFace.other().data();
        int theirsAt = elementFace.other().offset(third);
        Channel.Slot share = elementFace.share();
        if (fromFiner || !map.isIdentity() || mortar.flips != 0 || share != null) {
            map.set(theirs, theirsAt, workspace.faceBuffer(0), Lanes.PAD, workspace.scratch());
            theirs = workspace.faceBuffer(0);
            theirsAt = Lanes.PAD;
            layout.mirror(mortar.flips, theirs, theirsAt);
        }
        if (share != null) {
            VectorOps.simdAdd(1, share.data(), share.offset(0), theirs, theirsAt, layout.length());
        }
        if (fromFiner) {
            own.liftBlocks(face, theirs, workspace);
            return;
        }
        liftInBlocks(workspace, theirs, theirsAt, step);
        Channel.Slot sum = elementFace.forCoarser();
        if (sum != null) {
            mortar.mortarToOther.add(
                    workspace.faceBuffer(1), Lanes.PAD, sum.data(), sum.offset(0), workspace.scratch());
        }
    }

    /**
     * Solves one vector of Riemann problems at a time, and lifts their terms straight from the frame. A coarser
     * neighbour's term is left in face buffer 1.
     */
    private void liftInBlocks(Workspace workspace, double[] theirs, int theirsAt, double step) {
        int face = elementFace.mortar().face;
        int level = elementFace.link().own().level();
        Frame jump = jump(workspace, level);
        int variables = jump.outputs() / 2;
        NodalLifts.Term term = new NodalLifts.Term(jump.data(), Lanes.COUNT, variables, step);
        BlockLayout layout = elementFace.mortar().layout;
        int farTerm = termOf(jump, face ^ 1);
        for (int group = 0; group < layout.groups(); group++) {
            solveVector(jump, group, theirs, theirsAt);
            elementFace.patchElement().liftGroup(face, group, term, termOf(jump, face), workspace);
            if (twin != null) {
                twin.liftGroup(face ^ 1, group, term, farTerm, workspace);
            } else if (elementFace.share() != null) {
                elementFace.patchElement().liftGroupLow(face, group, term, farTerm, workspace.method());
            }
            if (elementFace.forCoarser() != null) {
                Frame far = jump(workspace, levelForCoarser(workspace));
                if (levelForCoarser(workspace) != level) {
                    solveVector(far, group, theirs, theirsAt);
                }
                VectorOps.simdScale(step, far.data(), farTerm, far.data(), farTerm, variables * Lanes.COUNT);
                layout.fromLanes(far.data(), farTerm, variables, workspace.faceBuffer(1), Lanes.PAD, group);
            }
        }
    }

    private void solveVector(Frame jump, int group, double[] theirs, int theirsAt) {
        int rows = jump.inputs() / 2;
        int side = FaceRiemannSolver.side(elementFace.mortar().face);
        Channel.Slot own = elementFace.own();
        BlockLayout layout = elementFace.mortar().layout;
        layout.toLanes(own.data(), own.offset(0), group, jump.data(), jump.input(side * rows), rows);
        layout.toLanes(theirs, theirsAt, group, jump.data(), jump.input((1 - side) * rows), rows);
        jump.run();
    }

    /**
     * The level whose Riemann solver gives a coarser neighbour's term. Damping terms have derivatives, and strengths
     * that depend on the level, so that term must have the strengths of the neighbour's own RHS.
     */
    private int levelForCoarser(Workspace workspace) {
        return elementFace.link().own().level() - (workspace.method().hasMatchedFaces() ? 1 : 0);
    }

    private Frame jump(Workspace workspace, int level) {
        return workspace.evaluator(level).jump(elementFace.mortar().face / 2, elementFace.mortar().betweenMeans);
    }

    /** Where the frame has the term of the element whose face has this number. */
    private static int termOf(Frame jump, int face) {
        return jump.output(FaceRiemannSolver.side(face) * jump.outputs() / 2);
    }

    /**
     * The element's face term, integrated over its step, as its finer neighbours have summed it. The result is in the
     * element's own orientation, in the workspace's face buffer 0.
     */
    public static double[] returned(ElementFace elementFace, Workspace workspace) {
        double[] term = workspace.faceBuffer(0);
        Mortar mortar = elementFace.mortar();
        mortar.turn.set(elementFace.other().data(), elementFace.other().offset(0), term, 0, workspace.scratch());
        workspace.method().mirror(mortar.flips, term, 0, mortar.turn.outputLength());
        return term;
    }

    private FaceRiemannSolver solve(Workspace workspace, int level, int third, boolean forBoth) {
        Mortar mortar = elementFace.mortar();
        int length = mortar.ownToMortar.outputLength();
        double[] mine = elementFace.own().data();
        int mineAt = elementFace.own().offset(0);
        if (!mortar.ownToMortar.isIdentity()) {
            mortar.ownToMortar.set(mine, mineAt, workspace.faceBuffer(0), 0, workspace.scratch());
            mine = workspace.faceBuffer(0);
            mineAt = 0;
        }
        double[] theirs = elementFace.other().data();
        int theirsAt = elementFace.other().offset(third);
        if (!mortar.otherToMortar.isIdentity() || mortar.flips != 0 || elementFace.share() != null) {
            mortar.otherToMortar.set(theirs, theirsAt, workspace.faceBuffer(1), 0, workspace.scratch());
            theirs = workspace.faceBuffer(1);
            theirsAt = 0;
            workspace.method().mirror(mortar.flips, theirs, 0, length);
        }
        Channel.Slot share = elementFace.share();
        if (share != null) {
            VectorOps.simdAdd(1, share.data(), share.offset(0), theirs, theirsAt, length);
        }
        workspace
                .faces()
                .solveFrom(
                        mortar.face,
                        jump(workspace, level),
                        mine,
                        mineAt,
                        theirs,
                        theirsAt,
                        length / workspace.method().width(),
                        forBoth);
        return workspace.faces();
    }
}
