using System.CommandLine;

namespace EquityWorkflows.Cli;

internal static class WindowCalc
{
    public static Command Create()
    {
        var from = CalcCommand.Date("--from", "The grant or registration date that the months count from.");
        var opens = new Option<int>("--opens")
        {
            Description = "Months until the window opens.",
            HelpName = "MONTHS",
            Required = true,
        };
        var closes = new Option<int>("--closes")
        {
            Description = "Months until it closes.",
            HelpName = "MONTHS",
            Required = true,
        };
        var shifted = new Option<bool>("--shifted") { Description = "Count from the day after, as some companies do." };
        var json = CommandLine.JsonOption();
        var command = new Command("window", "The first and last trading day of a tranche.") { from, opens, closes, shifted, json };
        command.SetAction(parsed =>
        {
            var (first, last) = (parsed.GetValue(opens), parsed.GetValue(closes));
            var window =
                first >= 0 && first < last && last <= 240
                    ? TrancheWindow.From(parsed.GetValue(from), first, last, MarketCalendar.Shipped, parsed.GetValue(shifted))
                    : throw new RefusedException(
                        "invalid-months",
                        "--opens 须不小于 0 且小于 --closes，--closes 至多为 240。",
                        "--opens must be 0 or more and below --closes, which is at most 240."
                    );
            parsed.Print(
                parsed.GetValue(json)
                    ? Json.Write(window)
                    : $"Opens   {window.Opens.Iso()}{Environment.NewLine}Closes  {window.Closes.Iso()}{CalcCommand.Provisional(window.Provisional)}"
            );
        });
        return command;
    }
}
