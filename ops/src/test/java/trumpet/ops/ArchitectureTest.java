package trumpet.ops;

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
