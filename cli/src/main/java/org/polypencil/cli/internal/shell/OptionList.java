package org.polypencil.cli.internal.shell;

import java.util.List;
import org.polypencil.cli.internal.read.input.Option;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options in a command's help. */
final class OptionList {
    private OptionList() {}

    static List<String> lines(List<Option> options) {
        CommandSpec spec = CommandSpec.create();
        for (Option option : options) {
            OptionSpec.Builder item = OptionSpec.builder(option.name()).description(option.help());
            spec.addOption((option.isFlag()
                            ? item.type(boolean.class)
                            : item.type(String.class).paramLabel(option.label()))
                    .build());
        }
        spec.usageMessage().sortOptions(false).longOptionsMaxWidth(24);
        CommandLine layout =
                new CommandLine(spec).setSeparator(" ").setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
        return ("Options:\n" + layout.getHelp().optionList()).lines().toList();
    }
}
