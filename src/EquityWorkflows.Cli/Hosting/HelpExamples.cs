using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace EquityWorkflows.Cli;

/// <summary>The usual help, followed by examples of the command that was asked about.</summary>
internal sealed class HelpExamples(HelpAction help) : SynchronousCommandLineAction
{
    private static readonly string[] Examples =
    [
        "demo",
        "serve --port 8080 --admin secretary@example.com",
        "smoke http://localhost:7071 --mail http://127.0.0.1:1080",
        "check examples/xingshuaier-2022/plan.yaml",
        "explain examples/xingshuaier-2022/plan.yaml --language en",
        "expense examples/xingshuaier-2022/plan.yaml --json",
        "roster examples/xingshuaier-2022/roster.csv",
        "calc window --from 2022-06-06 --opens 12 --closes 24",
        "calc deadline --approved 2025-03-10 --report annual:2025-04-25",
        "calc adjust --price 7.60 --shares 10000 --dividend 0.10 --bonus 0.4",
        "verify",
        "backup acme acme.zip --data .equity/serve",
        "restore acme.zip --storage https://ACCOUNT.blob.core.windows.net",
    ];

    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        var option = root.Options.OfType<HelpOption>().Single();
        option.Action = new HelpExamples((HelpAction)option.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var exit = help.Invoke(parseResult);
        var asked = parseResult.CommandResult.Command;
        var shown = Examples.Where(example => Leads(parseResult.RootCommandResult.Command.Parse(example))).ToList();
        if (shown.Count > 0)
        {
            parseResult.Print("Examples:");
            shown.ForEach(example => parseResult.Print("  equity " + example));
        }

        return exit;

        bool Leads(ParseResult example) =>
            example.Errors.Count == 0
            && (asked is RootCommand || example.CommandResult.Command == asked || example.CommandResult.Command.Parents.Contains(asked));
    }
}
