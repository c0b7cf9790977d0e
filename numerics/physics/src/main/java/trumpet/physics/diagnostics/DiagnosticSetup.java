package trumpet.physics.diagnostics;

import trumpet.physics.Model;
import trumpet.physics.initialdata.InitialData;
import trumpet.scheme.Method;

/** What a {@link Diagnostic} knows of the case. */
public record DiagnosticSetup(Method method, Model model, InitialData data, OutputSettings settings) {}
