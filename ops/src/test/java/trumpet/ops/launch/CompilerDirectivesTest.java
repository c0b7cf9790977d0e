package trumpet.ops.launch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompilerDirectivesTest {
    @Test
    void theJvmTakesThem() {
        assertThat(CompilerDirectives.install()).isTrue();
    }
}
