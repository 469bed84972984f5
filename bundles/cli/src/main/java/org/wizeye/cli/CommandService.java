package org.wizeye.cli;

import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.wizeye.api.WizEyeException;
import org.wizeye.kernel.Renderer;
import org.wizeye.operators.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs a command line and gives its exit code. The launcher finds it by its service property. */
@Component(service = ToIntFunction.class, property = "wizeye.face=command-line")
public final class CommandService implements ToIntFunction<String[]> {
  private static final int FAILURE = 1;
  private static final int WRONG_USAGE = 2;

  private final BundleContext context;
  private final Renderer renderer;
  private final Catalogue catalogue;

  @Activate
  public CommandService(
      BundleContext context, @Reference Renderer renderer, @Reference Catalogue catalogue) {
    this.context = context;
    this.renderer = renderer;
    this.catalogue = catalogue;
  }

  @Override
  public int applyAsInt(String[] words) {
    Terminal terminal = new Terminal(System.out, System.err);
    Services services = new Services(context, renderer, catalogue, terminal);
    RootCommand root = new RootCommand();
    CommandLine line =
        new CommandLine(root)
            .addSubcommand(new RenderCommand(services))
            .addSubcommand(new InfoCommand(services))
            .addSubcommand(new RunCommand(services))
            .addSubcommand(
                new CommandLine(new OperatorCommand(services))
                    .addSubcommand(new NewCommand(services))
                    .addSubcommand(new BuildCommand(services)))
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((wrong, _) -> explain(wrong, terminal));
    line.getCommandSpec().version("WizEye " + context.getBundle().getVersion());
    try {
      return line.setExecutionExceptionHandler((failure, _, _) -> fail(failure, root, terminal))
          .execute(words);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
      return fail(failure, root, terminal);
    } finally {
      System.out.flush();
    }
  }

  private static int explain(ParameterException wrong, Terminal terminal) {
    String advice =
        wrong instanceof CommandLine.UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()
            ? "; did you mean " + unknown.getSuggestions().getFirst() + "?"
            : "";
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    terminal.fail(wrong.getMessage() + advice + " (see " + command + " --help)");
    return WRONG_USAGE;
  }

  private static int fail(Throwable failure, RootCommand root, Terminal terminal) {
    terminal.fail(
        switch (failure) {
          case WizEyeException known -> String.valueOf(known.getMessage());
          case CancellationException _ -> "cancelled";
          case OutOfMemoryError _ ->
              "out of memory at "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB; give more, as with WIZEYE_JAVA_OPTIONS=-Xmx16g";
          default -> "internal error: " + failure + " (--debug shows where)";
        });
    if (root.debug) {
      terminal.trace(failure);
    }
    return FAILURE;
  }
}
