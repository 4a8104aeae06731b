using System.Globalization;

namespace EquityWorkflows.Domain;

/// <summary>Reads the two calendar files compiled into this assembly. A year with a closure marked 暂定 is provisional.</summary>
internal static class ShippedCalendar
{
    public static MarketCalendar Load()
    {
        var closures = Rows("exchange-closures.csv");
        var exceptions = Rows("workday-exceptions.csv");
        var provisional = closures.Where(r => r.Note.Contains("暂定", StringComparison.Ordinal)).Select(r => r.Day.Year);
        return new(
            [.. closures.Select(r => r.Day)],
            [.. exceptions.Where(r => r.Note == "holiday").Select(r => r.Day)],
            [.. exceptions.Where(r => r.Note == "workday").Select(r => r.Day)],
            [.. closures.Select(r => r.Day.Year).Except(provisional)]
        );
    }

    private static List<(DateOnly Day, string Note)> Rows(string name)
    {
        using var reader = new StreamReader(typeof(ShippedCalendar).Assembly.GetManifestResourceStream(name)!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => (DateOnly.ParseExact(cells[0], "yyyy-MM-dd", CultureInfo.InvariantCulture), cells[1])),
        ];
    }
}
