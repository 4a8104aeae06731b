using Xunit.Abstractions;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Simulated lives that count every mail. <c>EQUITY_LIVES</c> gives the number of each kind.</summary>
public class LifeTests(ITestOutputHelper output)
{
    private static readonly MarketCalendar Calendar = MarketCalendar.Shipped;

    private static IEnumerable<int> Seeds => Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("EQUITY_LIVES"), out var lives) ? lives : 6);

    [Fact]
    public void A_diligent_operator_gets_under_25_mails_a_year_and_loses_nothing()
    {
        var offices = Seeds.Select(seed => Lived(seed, forgets: false)).ToList();

        Assert.All(offices, office => Assert.Empty(Lapses(office)));
        Assert.InRange(MostInAYear(offices), 1, 24);
    }

    [Fact]
    public void A_forgetful_operator_gets_under_60_and_is_warned_in_time_of_every_lapse()
    {
        var offices = Seeds.Select(seed => Lived(seed, forgets: true)).ToList();
        var lapses = offices.SelectMany(office => Lapses(office).Select(lapse => (Office: office, Lapse: lapse))).ToList();
        output.WriteLine($"Lapses: {string.Join(", ", lapses.CountBy(own => own.Lapse.Kind))}");

        Assert.True(lapses.DistinctBy(own => own.Lapse.Kind).Count() >= 3, "Too few kinds of lapse happened.");
        Assert.All(lapses, own => AssertWarned(own.Office, own.Lapse, Operator));
        Assert.All(lapses, own => AssertWarned(own.Office, own.Lapse, Office.Chief));
        Assert.InRange(MostInAYear(offices), 1, 59);
    }

    /// <summary>No day to act is a day off, and none for a step that a blackout bars lies in one.</summary>
    private static Office Lived(int seed, bool forgets)
    {
        var office = new Office(seed, forgets);
        return office.Live(
            (today, agenda) =>
            {
                foreach (var work in agenda.Where(work => work.ActBy is not null))
                {
                    var isBarred =
                        work.Key == $"{P}:grant:first"
                        || (work.Key == $"{P}:grant:reserve" && office.Story.Plan.Terms.For(office.Instrument).BlackoutBarsGrant)
                        || (work.Act?.Command is "record-release" or "request-exercise" && office.Bar == ReleaseBar.Everyone);
                    Assert.True(IsUsable(office, work.ActBy.Value, isBarred), $"Seed {seed}, {today.Iso()}: {work.Key} is for {work.ActBy?.Iso()}.");
                }
            }
        );
    }

    private int MostInAYear(List<Office> offices)
    {
        var years = offices
            .SelectMany(office =>
                Enumerable
                    .Range(0, Office.Years)
                    .Select(year => office.Mail.Where(mail => mail.On >= office.Began.AddYears(year) && mail.On < office.Began.AddYears(year + 1)).ToList())
            )
            .ToList();
        foreach (var reader in new[] { Operator, Office.Finance, Office.Hr, Office.Chief, "p002@example.com" })
        {
            var counts = years.ConvertAll(year => year.Count(mail => mail.Letter.To == reader));
            output.WriteLine($"{reader}: {counts.Average():F1} a year, and at most {counts.Max()}");
        }

        Assert.DoesNotContain(years.SelectMany(year => year), mail => mail.Letter.Kind == NoticeKind.Digest && !Calendar.IsWorkingDay(mail.On));
        return years.Max(year => year.Count(mail => mail.Letter.To == Operator));
    }

    private static void AssertWarned(Office office, Lapse lapse, string reader)
    {
        var warnings = office.Mail.Where(mail =>
            mail.Letter.To == reader && mail.Letter.Items.Any(item => item.Warns == true && item.Work.StartsWith($"{P}:{lapse.Key}:", StringComparison.Ordinal))
        );
        var lastToSave = Back(Back(lapse.LegalDay.AddDays(1), 1, day => IsUsable(office, day, lapse.IsBarred)), lapse.Takes, Calendar.IsTradingDay);

        // It may have arisen later: with the step that started it, or with a report date that was recorded late.
        var reports = office.Story.Record.Entries.Where(e =>
            lapse.IsBarred && e.Event is ReportsRecorded r && e.On <= lapse.LegalDay && r.Reports[0].On.AddDays(-30) <= lapse.LegalDay
        );
        var needed = reports.Select(entry => entry.On).Append(lapse.Since).Append(Back(lastToSave, 10, Calendar.IsWorkingDay)).Max();

        Assert.True(warnings.Any(mail => mail.On <= needed), $"{office.Began.Iso()} {lapse}: {reader} was not warned by {needed.Iso()}.");
    }

    private static IEnumerable<Lapse> Lapses(Office office) => office.Story.Record.Standing().Select(entry => LapseIn(office, entry)).OfType<Lapse>();

    /// <summary>The trading days are the default lead times, added up by hand from the first step that was never taken.</summary>
    private static Lapse LapseIn(Office office, Entry entry)
    {
        var (plan, last, instrument) = (office.Story.Plan, entry.On.AddDays(-1), (int)office.Instrument);
        switch (entry.Event)
        {
            case ReserveLapsed:
                return new("reserve", "grant:reserve", last, plan.Terms.For(office.Instrument).BlackoutBarsGrant, 8, plan.ApprovedOn.Value);
            case GrantWindowMissed:
                return new(
                    "60 days",
                    "grant:first",
                    last,
                    plan.Grants.IsEmpty,
                    plan.Grants.Any(g => g.Id == First) ? 2 : new[] { 28, 10, 22 }[instrument],
                    plan.ApprovedOn.Value
                );
            case GrantRegistered { Reduced.Count: > 0 } registered:
                return new("unpaid", $"pay:{registered.Grant}", plan.Grant(registered.Grant).PayBy.Value, false, 0, plan.Grant(registered.Grant).On);
            case TrancheClosed closed when plan.Grant(closed.Grant).Holdings.Any(h => h.Movements.Any(m => m.Stamp.Entry == entry.Number)):
                var takes = plan.Grant(closed.Grant).Tranche(closed.Tranche).Approval is null ? new[] { 20, 26, 31 }[instrument] : 3;
                return new("window", $"tranche:{closed.Grant}:{closed.Tranche}", last, office.Bar != ReleaseBar.Nobody, takes, plan.Grant(closed.Grant).On);
            default:
                return null;
        }
    }

    private static bool IsUsable(Office office, DateOnly day, bool isBarred)
    {
        int Closed(Report report) =>
            (report.Kind == ReportKind.Quarterly, office.Regime) switch
            {
                (true, 2022) => 10,
                (true, _) => 5,
                (false, 2022) => 30,
                _ => 15,
            };
        var isClosed = office.Story.Company.Reports.Values.Any(report => day < report.On && day >= report.On.AddDays(-Closed(report)));
        return Calendar.IsTradingDay(day) && Calendar.IsWorkingDay(day) && !(isBarred && isClosed);
    }

    private static DateOnly Back(DateOnly day, int count, Func<DateOnly, bool> counts) =>
        count == 0 ? day : Enumerable.Range(1, 400).Select(back => day.AddDays(-back)).Where(counts).ElementAt(count - 1);

    /// <param name="Takes">The trading days that saving it would have needed.</param>
    /// <param name="Since">The day on which there was first something to lose.</param>
    private sealed record Lapse(string Kind, string Key, DateOnly LegalDay, bool IsBarred, int Takes, DateOnly Since);
}
