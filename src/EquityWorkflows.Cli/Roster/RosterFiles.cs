using System.CommandLine;

namespace EquityWorkflows.Cli;

/// <param name="Field">Null for a column that is not read.</param>
internal sealed record RosterColumn(string Column, string Heading, string? Field, string? Unit);

internal sealed record PassedRow(int Row, string As, string Text);

/// <summary>What became of each column, and of the first rows that were not read.</summary>
internal sealed record RosterAccount(IReadOnlyList<RosterColumn> Columns, IReadOnlyList<PassedRow> PassedOver)
{
    public string Describe() =>
        string.Join(
            Environment.NewLine,
            [
                .. Columns.Select(c => $"Column {c.Column} {c.Heading}: {c.Field ?? "not read"}{(c.Unit is null ? "" : $", in {c.Unit}")}"),
                .. PassedOver.Select(row => $"Row {row.Row} passed over ({row.As}): {row.Text}"),
            ]
        );
}

/// <summary>Reads rosters where nobody can be asked: a doubt is settled with <c>--read</c>.</summary>
internal static class RosterFiles
{
    public static Option<string[]> ReadOption() =>
        new("--read") { Description = "A choice about the roster, such as shares=D or row-7=out. A refusal names the one it needs.", HelpName = "KEY=VALUE" };

    /// <param name="prefix">Says which roster a choice is for, where there are several.</param>
    public static SheetReading Reading(IEnumerable<string> choices, string prefix = "")
    {
        var pairs = choices.Distinct().Select(Parse).ToList();
        return pairs.CountBy(pair => pair.Key).FirstOrDefault(key => key.Value > 1).Key is { } twice
            ? throw new RefusedException("choice-unknown", $"--read {twice} 有两个不同的值。", $"--read {twice} is given two different values.")
            : new(pairs) { Spell = (key, value) => $"--read {(value.Any(" *".Contains) ? $"\"{prefix}{key}={value}\"" : $"{prefix}{key}={value}")}" };
    }

    public static RosterAccount Account(SheetReading reading)
    {
        var tables = reading.Account()!.Tables;
        IEnumerable<RosterColumn> Columns(AccountTable table) =>
            table.Columns.Select(
                (column, at) =>
                    new RosterColumn(
                        column.Letters,
                        string.Join(' ', table.Rows.Where(row => row.State == RowState.Heading).Select(row => row.Cells[at].Text).Distinct()).Trim(),
                        column.IsRead ? column.Field.About.En : null,
                        column.Unit?.About.En
                    )
            );
        var passed = tables.SelectMany(table => table.Rows).Where(row => row.State == RowState.PassedOver);
        return new(
            [.. tables.SelectMany(Columns)],
            [
                .. passed.Select(row => new PassedRow(
                    row.Number,
                    row.Choice.About.En,
                    string.Join(' ', row.Cells.Select(c => c.Text).Where(text => text.Length > 0))
                )),
            ]
        );
    }

    private static KeyValuePair<string, string> Parse(string choice) =>
        choice.Split('=', 2) is [{ Length: > 0 } key, { Length: > 0 } value]
            ? new(key, value)
            : throw new RefusedException("choice-unknown", $"--read {choice} 应写成 KEY=VALUE。", $"--read {choice} must be written as KEY=VALUE.");
}
