package trumpet.ops;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("trumpet");

    @ParameterizedTest
    @ValueSource(strings = {"trumpet", "trumpet.scheme", "trumpet.physics", "trumpet.actors"})
    void dependenciesPointOneWay(String parent) {
        SlicesRuleDefinition.slices()
                .matching(parent + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    /** A second kind made runs on AVX-512 over ten times slower, and no other test sees that on another CPU. */
    @Test
    void onlyLanesChoosesTheKindOfVector() {
        ArchRuleDefinition.noClasses()
                .that()
                .doNotHaveSimpleName("Lanes")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a species of the Vector API is named or made",
                        access -> access.getTarget()
                                .getFullName()
                                .matches("jdk\\.incubator\\.vector\\.(.*\\.SPECIES_|VectorSpecies\\.(of|with)).*")))
                .check(CLASSES);
    }

    @Test
    void theNumericsKnowNoActorsFilesOrThreads() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("trumpet.kernels..", "trumpet.scheme..", "trumpet.physics..", "trumpet.evolution..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(trumpet\\.(actors|ops|proto)|org\\.apache\\.pekko|java\\.nio\\.file|java\\.net)\\..*"
                                + "|java\\.lang\\.Thread|.*Executor.*")
                .check(CLASSES);
    }
}
