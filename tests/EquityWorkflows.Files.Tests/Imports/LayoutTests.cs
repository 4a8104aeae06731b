using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

/// <summary>The account of a file, and the choices that outlast it.</summary>
public class LayoutTests
{
    [Fact]
    public void The_account_has_every_row_and_column()
    {
        var reading = Office.Reading("row-5=out");
        Office.Outcome("roster", Paste("名单⏎序号|姓名|数量（万股）⏎一、董事⏎1|张三|18⏎2|李四|2⏎合计||20⏎制表人：王五"), reading);

        var table = Assert.Single(reading.Account().Tables);

        Assert.Equal(["Not read ", "Name ", "Shares 10,000 shares"], table.Columns.Select(column => $"{column.Field.About} {column.Unit?.About}"));
        Assert.Equal(["Title", "Header", "Section", "Imported", "Left out", "Total", "Note"], table.Rows.Select(row => row.Choice.About.En));
    }

    [Fact]
    public void Columns_and_units_are_remembered_for_the_same_headings_and_rows_are_not()
    {
        var layout = LayoutOf("伙伴|额度⏎张三|1.8⏎李四|2", "name=A shares=B unit-B=万股 row-3=out");

        Assert.Equal("王五 30000; 赵六 40000", Office.Outcome("roster", Paste("新名单⏎伙伴|额度⏎王五|3⏎赵六|4"), Office.Reading("", layout)));
        Assert.StartsWith("? table-not-found", Office.Outcome("roster", Paste("单位：股⏎伙伴|额度⏎王五|30000"), Office.Reading("", layout)));
        Assert.StartsWith("? table-not-found", Office.Outcome("roster", Paste("伙伴|额度⏎王五|30⏎注：单位为千股"), Office.Reading("", layout)));
        Assert.StartsWith("? table-not-found", Office.Outcome("roster", Paste("额度|伙伴⏎3|王五"), Office.Reading("", layout)));
    }

    [Fact]
    public void A_column_that_was_empty_then_or_was_passed_over_for_another_part_is_asked_about_again()
    {
        const string Both = "伙伴|甲|乙⏎张三|18000|9000";
        var (blank, chosen) = (LayoutOf("伙伴|甲|乙⏎张三|18000|", "name=A shares=B"), LayoutOf(Both, "name=A shares=B"));

        Assert.Equal("张三 18000", Office.Outcome("roster", Paste(Both), Office.Reading("", chosen)));
        Assert.Equal("? column-ambiguous shares", Office.Outcome("roster", Paste(Both), Office.Reading("", blank)));
        Assert.Equal("? column-ambiguous shares", Office.Outcome("roster", Paste(Both), Office.Reading("", chosen with { Subject = "p reserve" })));
    }

    [Fact]
    public void A_history_file_is_told_how_to_settle_a_doubt()
    {
        History Read(string people) =>
            HistoryFile.Read(
                $"version: 1\nplan: p\nsteps:\n  - {{on: 2025-05-01, set-roster: {{part: first, people: {people}}}}}\n",
                new(new("acme"), _ => File.ReadAllBytes(Office.PathOf("roster-planned-not-final.csv")))
            );

        Assert.Contains("Row 1, column C", Assert.Throws<RefusedException>(() => Read("r.csv")).Message);
        Assert.Contains("{file: r.csv, shares: D}", Assert.Throws<RefusedException>(() => Read("r.csv")).Message);
        Assert.Equal([6000, 20_000], ((SetRoster)Read("{file: r.csv, shares: D}").Steps[0].Do).People.Select(line => line.Shares));
    }

    private static FileLayout LayoutOf(string table, string choices)
    {
        var reading = Office.Reading(choices);
        Assert.StartsWith("张三", Office.Outcome("roster", Paste(table), reading));
        return reading.Layout;
    }
}
