namespace EquityWorkflows.Domain.Tests;

/// <summary>What an <see cref="Office"/> types for each piece of work.</summary>
internal static class Chores
{
    /// <param name="isBoAbsent">Bo has no address, and nobody tells him to pay.</param>
    public static IEnumerable<Command> For(Obligation work, Scenario story, Random random, bool isBoAbsent)
    {
        var (today, plan) = (story.Today, story.Plan);
        string Field(string name) => work.Act.Fields[name];
        T Choice<T>(string name)
            where T : struct, Enum => Enum.GetValues<T>().Single(choice => choice.Code() == Field(name));
        int Year() => int.Parse(work.Key[^4..], null);
        var meeting = new Resolution(today, "董事会决议");
        Command command = work.Act?.Command switch
        {
            "complete-task" => new CompleteTask(Field("task")),
            "record-reports" => new RecordReports([Booked(work.Key, random)]),
            "disclose-material-event" => new DiscloseMaterialEvent(today, Field("event")),
            "record-draft-step" => new RecordDraftStep(P, Choice<DraftStep>("step"), today),
            "record-shareholder-approval" when today >= plan.Draft.MeetingOn => new RecordShareholderApproval(P, today, Despite: "已召开"),
            "set-roster" => new SetRoster(P, Field("part"), [new("0004", "员工004", 5_000, "p004@example.com")]),
            "propose-grant" => new ProposeGrant(P, Field("part"), today, story.Company.Calendar.AddTradingDays(today, 5), Resolution: meeting),
            "record-payments" => new RecordFullPayment(P, Field("grant"), today, isBoAbsent && Field("grant") == First ? [Bo] : null),
            "record-registration" => Registration(plan.Grant(Field("grant")), today),
            "record-announcement" => new RecordAnnouncement(P, Field("grant"), today),
            "record-results" => new RecordResults([new("revenue", 2020, 100), new("revenue", Year(), random.Next(5) == 0 ? 100 : 120)]),
            "record-ratings" => new RecordRatings(P, Year(), Others: random.Next(3) == 0 ? "B" : "A"),
            "tell-ratings" => new TellRatings(P, Year()),
            "propose-adjustment" => new ProposeAdjustment(P, Day(Field("exDate")), meeting),
            "propose-tranche" => new ProposeTranche(P, Field("grant"), Field("tranche")),
            "record-release" => new RecordRelease(P, Field("grant"), Field("tranche"), today),
            "propose-repurchase" => new ProposeRepurchase(P, today, Resolution: meeting),
            "call-meeting" => new CallMeeting(P, today.AddDays(20), Field("repurchase")),
            "record-repurchase-step" when Field("step") != "shareholders-approved" || today >= work.ActBy => new RecordRepurchaseStep(
                P,
                Choice<RepurchaseStep>("step"),
                today,
                Field("repurchase")
            ),
            "record-refunds" => new RecordRefunds(P, Field("grant"), today),
            "record-valuation" => new RecordValuation(P, Field("grant"), UnitValues: [12]),
            "close-period" => new ClosePeriod(Day(Field("through"))),
            "record-closing-prices" => new RecordClosingPrices([new(Day(work.Key[^10..]), 20)]),
            "record-tax-filing" => new RecordTaxFiling(Day(Field("month")), today),
            _ => null,
        };
        if (work.Act?.Command == "request-exercise")
        {
            var holders = work.Named.Select(person => (person, plan.Grant(Field("grant")).Holdings.Of(person).Lot(Field("tranche"))));
            return holders.Select(h => new RequestExercise(P, Field("grant"), Field("tranche"), h.person, h.Item2.Cleared - h.Item2.Requested)).Reverse();
        }

        return command is null ? [] : [command];
    }

    /// <summary>Whoever has not paid by the day to pay is left out.</summary>
    private static RecordRegistration Registration(Grant grant, DateOnly today)
    {
        var isAwaited = grant.Instrument == Instrument.Type1 && today <= grant.PayBy && grant.Holdings.Any(holding => grant.Owed(holding) > 0);
        var shares = grant.Holdings.Where(holding => grant.Owed(holding) <= 0).Sum(holding => holding.Locked);
        return isAwaited ? null : new(P, grant.Id, today, shares);
    }

    /// <summary>A day in the last three weeks of the report's season.</summary>
    private static Report Booked(string key, Random random)
    {
        var (period, year) = (key.Split(':')[2], int.Parse(key.Split(':')[2][..4], null));
        var (kind, last) = period[4..] switch
        {
            "" => (ReportKind.Annual, new DateOnly(year + 1, 4, 30)),
            "Q1" => (ReportKind.Quarterly, new(year, 4, 30)),
            "H1" => (ReportKind.HalfYear, new(year, 8, 31)),
            _ => (ReportKind.Quarterly, new(year, 10, 31)),
        };
        return new(kind, last.AddDays(-random.Next(21)));
    }
}
