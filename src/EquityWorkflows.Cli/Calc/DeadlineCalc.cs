using System.CommandLine;
using System.CommandLine.Parsing;

namespace EquityWorkflows.Cli;

internal static class DeadlineCalc
{
    public static Command Create()
    {
        var approved = CalcCommand.Date("--approved", "The day of the shareholders' meeting.");
        var regime = new Option<int>("--regime") { Description = "The blackout rules that the plan follows.", DefaultValueFactory = _ => 2024 };
        regime.AcceptOnlyFromAmong([.. BlackoutRule.Regimes.Keys.Select(year => $"{year}")]);
        var reports = new Option<Report[]>("--report")
        {
            Description = "A report, with the date first booked if it was postponed. KIND is annual, half-year, quarterly, forecast or flash. Repeatable.",
            HelpName = "KIND:DATE[:BOOKED]",
            CustomParser = result => [.. result.Tokens.Select(token => ReportOf(result, token.Value)).OfType<Report>()],
        };
        var events = new Option<MaterialEvent[]>("--event")
        {
            Description = "A material event, from the day it arose to its disclosure. Repeatable.",
            HelpName = "FROM:DISCLOSED",
            CustomParser = result => [.. result.Tokens.Select(token => EventOf(result, token.Value)).OfType<MaterialEvent>()],
        };
        var json = CommandLine.JsonOption();
        var command = new Command("deadline", "The end of the 60 days, net of blackouts, and the last day on which to grant.")
        {
            approved,
            regime,
            reports,
            events,
            json,
        };
        command.SetAction(parsed =>
        {
            var calendar = MarketCalendar.Shipped;
            var blackouts = BlackoutRule.Regimes[parsed.GetValue(regime)].Periods(parsed.GetValue(reports) ?? [], parsed.GetValue(events) ?? [], calendar);
            var found = GrantDeadline.Count(parsed.GetValue(approved), blackouts, calendar);
            parsed.Print(
                parsed.GetValue(json)
                    ? Json.Write(
                        new
                        {
                            found.Deadline,
                            found.LastGrantDay,
                            found.Provisional,
                        }
                    )
                    : string.Join(
                        Environment.NewLine,
                        [
                            $"Deadline        {found.Deadline?.Iso()}",
                            $"Last grant day  {found.LastGrantDay?.Iso()}",
                            .. blackouts.Select(b => $"Blackout        {b.From.Iso()} to {b.Through?.Iso()}, {b.Report?.Code() ?? "material event"}"),
                        ]
                    ) + CalcCommand.Provisional(found.Provisional)
            );
        });
        return command;
    }

    private static Report? ReportOf(ArgumentResult result, string text) =>
        text.Split(':') is [var code, .. var rest]
        && Enum.GetValues<ReportKind>().Where(k => k.Code() == code).ToList() is [var kind]
        && Array.ConvertAll(rest, CalcCommand.DateOf) is [{ } on, .. var booked]
        && booked is [] or [not null]
            ? new(kind, on, booked.FirstOrDefault())
            : CalcCommand.Wrong<Report>(
                result,
                $"--report takes KIND:DATE or KIND:DATE:BOOKED, such as half-year:2022-08-26, not '{text}'. KIND is annual, half-year, quarterly, forecast or flash."
            );

    private static MaterialEvent? EventOf(ArgumentResult result, string text) =>
        Array.ConvertAll(text.Split(':'), CalcCommand.DateOf) is [{ } from, { } disclosed] && from <= disclosed
            ? new(text, from, disclosed)
            : CalcCommand.Wrong<MaterialEvent>(result, $"--event takes two dates in order, such as 2022-08-01:2022-08-05, not '{text}'.");
}
