namespace EquityWorkflows.Domain.Tests;

/// <summary>Makes commands for the small plan at random. Most make sense where it stands; some are late, early or plain wrong.</summary>
internal sealed class RandomLife(Scenario story, Random random, string file)
{
    private static readonly string[] People = [Officer, Ann, Bo, Officer, Ann, Bo, "0004", "0005"];

    private DateOnly When => random.Next(5) == 0 ? story.Today.AddDays(random.Next(-40, 3)) : story.Today;

    private string Who => Any(People);

    private Resolution Room => new(When, "董事会决议");

    /// <summary>Null where nothing happens for a while.</summary>
    public Command Next()
    {
        var plan = story.Company.Plans.GetValueOrDefault(P);
        var grant = plan?.Grants is { Count: > 0 } grants ? Any(grants) : null;
        var (id, tranche, year) = (grant?.Id ?? First, $"{Math.Clamp(story.Today.Year - 2022 - random.Next(3) / 2, 1, 3)}", story.Today.Year - 1);
        if (story.Company.Approvals.Values.FirstOrDefault(a => a.Status == ApprovalStatus.Open) is { } request && random.Next(3) > 0)
        {
            return new CastVote(request.Id, request.Fingerprint, random.Next(9) > 0, "意见");
        }

        var work = Agenda
            .Of(story.Company, story.Today)
            .Where(o => o.Act is not null && o.Plan is not null && !o.Informs && o.IsOpen(story.Today) && o.Act.Command != "complete-task")
            .ToList();
        if (random.Next(work.Count == 0 ? 2 : 4) > 0)
        {
            return work.Count == 0 ? null : Meet(Any(work).Act, plan);
        }

        return random.Next(52, 100) switch
        {
            < 55 => new RecordCorporateAction(When, random.Next(1, 3) * 0.135m, Any([0, 0.3m, 0.49m])),
            < 56 => new RecordCorporateAction(When, Consolidation: Any([0.5m, 0.5m, 0.0003m])),
            < 57 => new RecordCorporateAction(When, Rights: new(0.3m, 6, 12)),
            < 61 => new RecordDepartures([
                new(
                    Who,
                    Any([LeaverReason.Resignation, LeaverReason.Retirement, LeaverReason.Demotion, LeaverReason.Other]),
                    story.Today.AddDays(random.Next(-200, 60))
                ),
            ]),
            < 66 => new RecordRatings(P, year, [new(Who, Any(["A", "B", "C", "D"]))]),
            < 68 => Revenue(year, random.Next(105, 125)),
            < 72 => new RecordPayments(P, id, [new(Who, random.Next(1, 3_000_000) / 100m, When)]),
            < 75 => new Waive(P, id, Who, random.Next(4) == 0 ? null : tranche, random.Next(1, 2_000), When),
            < 76 => new WithdrawExercise(P, id, tranche, Who),
            < 79 => new CorrectShares(P, id, tranche, Who, random.Next(-3, 4), "尾差", Any([Bucket.Locked, Bucket.Cleared, Bucket.Repurchasing])),
            < 86 => new ReverseEntry(Any([.. story.Record.Standing().Where(e => e.Event is not IPermanent).TakeLast(Any([3, 10, 60]))]).Number, "有误"),
            < 88 => new RecordReports([new(Any(Enum.GetValues<ReportKind>()), story.Today.AddDays(random.Next(-20, 60)))]),
            < 89 => new FileAppeal(P, year, Who, "有异议"),
            < 90 => new RecordClosure(story.Today.AddDays(random.Next(30))),
            < 91 => new Reallocate(P, Any([First, "reserve"]), Who, random.Next(1, 500), [new(Who, 1)]),
            < 92 => new AmendPlan(
                P,
                file.Replace("30%, opens: 24, year: 2023}, {share: 40%", "25%, opens: 24, year: 2023}, {share: 45%", StringComparison.Ordinal),
                Room
            ),
            < 93 when random.Next(3) == 0 => Any<Command>([
                new CancelTranches(P, id, [tranche], Room),
                new TerminatePlan(P, Room),
                new RecordIncident(Any(Enum.GetValues<IncidentKind>()), When, [Officer]),
            ]),
            _ => new RecordRelease(P, id, tranche, When, [Who]),
        };
    }

    public T Any<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private Command Meet(Act act, Plan plan)
    {
        string Field(string name) => act.Fields.GetValueOrDefault(name);
        var (grant, tranche, year) = (Field("grant"), Field("tranche"), int.TryParse(Field("year"), out var number) ? number : story.Today.Year - 1);
        var room = random.Next(5) == 0 ? null : Room;
        return act.Command switch
        {
            "set-roster" => new SetRoster(
                P,
                Field("part"),
                [new("0004", "员工004", 1_001, "p004@example.com"), new(Any(["0005", "0006"]), "员工005", 777), Three[1] with { Shares = 13 }]
            ),
            "propose-grant" => new ProposeGrant(P, Field("part"), story.Today, story.Today.AddDays(40), Resolution: room),
            "record-payments" => new RecordFullPayment(P, grant, When),
            "record-registration" when plan.Grant(grant) is var g => new RecordRegistration(
                P,
                grant,
                When,
                g.Holdings.Sum(h => g.Instrument == Instrument.Type1 ? h.Account.Buys(h.Locked, g.Price) : h.Locked)
            ),
            "record-announcement" => new RecordAnnouncement(P, grant, When),
            "record-results" => new RecordResults([new("revenue", 2021, 100), new("revenue", year, random.Next(108, 125))]),
            "record-ratings" => new RecordRatings(P, year, Others: Any(["A", "B"])),
            "tell-ratings" => new TellRatings(P, year),
            "decide-appeal" => new DecideAppeal(P, year, Field("person"), "复核", "A"),
            "propose-tranche" => new ProposeTranche(P, grant, tranche, room),
            "request-exercise" => new RequestExercise(P, grant, tranche, Who, random.Next(1, 1_500)),
            "record-release" => new RecordRelease(P, grant, tranche, When),
            "record-refunds" => new RecordRefunds(P, grant, story.Today),
            "propose-adjustment" => new ProposeAdjustment(P, Day(Field("exDate")), room),
            "propose-repurchase" => new ProposeRepurchase(P, story.Today, 7.77m, Resolution: room),
            "record-repurchase-step" => new RecordRepurchaseStep(
                P,
                Enum.GetValues<RepurchaseStep>().First(s => s.Code() == Field("step")),
                When,
                Field("repurchase")
            ),
            "decide-departure" when Any([Treatment.Reduce, Any(Enum.GetValues<Treatment>())]) is var treatment => new DecideDeparture(
                P,
                Field("person"),
                treatment,
                treatment == Treatment.Reduce ? 0.55m : null
            ),
            "decide-difference" => new DecideDifference(Field("approval"), Any(Enum.GetValues<DifferenceDecision>()), "经核实"),
            "decide-incident" => new DecideIncident(P, random.Next(2) == 0, Room),
            _ => new AcceptAgreement(P, grant ?? First, Who),
        };
    }
}
