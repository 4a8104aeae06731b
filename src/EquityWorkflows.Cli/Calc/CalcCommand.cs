using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace EquityWorkflows.Cli;

/// <summary><c>equity calc</c>: one rule at a time, with no plan and no storage.</summary>
internal sealed class CalcCommand : ICliCommand
{
    public Command Create() =>
        new("calc", "Work out a tranche window, the 60 days or an adjustment.") { WindowCalc.Create(), DeadlineCalc.Create(), AdjustCalc.Create() };

    public static DateOnly? DateOf(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day >= ChinaTime.Earliest
        && day <= ChinaTime.Latest
            ? day
            : null;

    public static Option<DateOnly> Date(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "DATE",
            Required = true,
            CustomParser = result =>
                DateOf(result.Tokens[0].Value) ?? Wrong<DateOnly>(result, $"{name} takes a date like 2022-06-06, not '{result.Tokens[0].Value}'."),
        };

    /// <summary>Read with a decimal point whatever the machine's culture.</summary>
    public static Option<decimal?> Number(string name, string help, string description) =>
        new(name)
        {
            Description = description,
            HelpName = help,
            CustomParser = result =>
                decimal.TryParse(
                    result.Tokens[0].Value,
                    NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign,
                    CultureInfo.InvariantCulture,
                    out var value
                )
                && Math.Abs(value) < 1e9m
                    ? value
                    : Wrong<decimal?>(result, $"{name} takes a number like 7.68, not '{result.Tokens[0].Value}'."),
        };

    public static T? Wrong<T>(ArgumentResult result, string message)
    {
        result.AddError(message);
        return default;
    }

    public static string Provisional(bool provisional) =>
        provisional ? Environment.NewLine + "Provisional: the exchanges have not confirmed that year's closures." : "";
}
