using System.CommandLine;

namespace EquityWorkflows.Cli;

/// <summary><c>equity explain</c>: a plan file in the words of a filing.</summary>
internal sealed class ExplainCommand : ICliCommand
{
    public Command Create()
    {
        var plan = new Argument<string>("PLAN.yaml") { Description = "The plan file." };
        var language = new Option<Language>("--language")
        {
            Description = "zh or en.",
            DefaultValueFactory = _ => Language.Zh,
            HelpName = "zh|en",
        };
        var before = new Option<string>("--before") { Description = "The plan file that it amends. Only what differs is printed.", HelpName = "FILE" };
        var command = new Command("explain", "Print a plan in plain words, to tick off against its draft.") { plan, language, before };
        command.SetAction(parsed =>
        {
            var (words, text) = (WordsOf(parsed.GetRequiredValue(plan)), new WordsAsText(parsed.GetValue(language)));
            var lines = parsed.GetValue(before) is { } earlier ? text.Of(words.ChangesFrom(WordsOf(earlier))) : text.Of(words);
            parsed.Print(string.Join(Environment.NewLine, lines));
        });
        return command;
    }

    private static PlanWords WordsOf(string path)
    {
        var file = PlanFile.Decode(CommandLine.ReadFile(path));
        return PlanWords.Of(file, PlanFile.Read(file));
    }
}
