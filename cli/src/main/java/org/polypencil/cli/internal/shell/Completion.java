package org.polypencil.cli.internal.shell;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.polypencil.cli.internal.commands.Example;
import org.polypencil.cli.internal.commands.Usage;
import org.polypencil.cli.internal.read.input.Option;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The script that completes commands, options and their values in Bash and Zsh. */
final class Completion {
    static final String NAME = "completion";

    static final Usage USAGE = new Usage(
            "Prints a script for completion in Bash and Zsh.",
            "",
            "Load it in your shell's start-up file with: source <(polypencil completion)",
            List.of(),
            List.of(),
            List.of(Example.of("The script")));

    private Completion() {}

    /** Takes every option of every command. */
    static String script(Map<String, List<Option>> commands) {
        CommandSpec program = CommandSpec.create().name("polypencil");
        program.addOption(OptionSpec.builder("--help").type(boolean.class).build());
        program.addOption(OptionSpec.builder("--version").type(boolean.class).build());
        commands.forEach((name, options) -> {
            CommandSpec command = CommandSpec.create().name(name);
            options.forEach(option -> command.addOption(specOf(option)));
            command.addPositional(PositionalParamSpec.builder()
                    .paramLabel("FILE")
                    .index("0..*")
                    .arity("0..*")
                    .type(File[].class)
                    .auxiliaryTypes(File.class)
                    .build());
            program.addSubcommand(name, command);
        });
        return AutoComplete.bash("polypencil", new CommandLine(program));
    }

    /** The label becomes the name of a variable in the script, so it is made from the field. */
    private static OptionSpec specOf(Option option) {
        OptionSpec.Builder spec = OptionSpec.builder(option.name()).paramLabel(option.field());
        if (!option.choices().isEmpty()) {
            spec.completionCandidates(option.choices());
        }
        boolean path = option.label().equals("FILE") || option.label().equals("FOLDER");
        return spec.type(option.isFlag() ? boolean.class : path ? File.class : String.class)
                .build();
    }
}
