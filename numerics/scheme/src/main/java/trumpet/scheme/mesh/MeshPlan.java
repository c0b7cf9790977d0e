package trumpet.scheme.mesh;

import java.util.Set;

/**
 * All that distinguishes one mesh of a domain from another: which cells are refined, and which leaves have subcells.
 */
public record MeshPlan(Set<Cell> refined, Set<Cell> subcells) {}
