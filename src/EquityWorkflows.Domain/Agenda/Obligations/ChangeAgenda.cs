namespace EquityWorkflows.Domain;

/// <summary>Adjustments, leavers, incidents and repurchases. Where the law sets no date, the due date is the product's own target.</summary>
internal static class ChangeAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. Adjustments.Pending(a.Company, a.Plan).Select(action => Adjust(a, action)),
            .. a
                .Plan.AwaitingCommittee.Select(id => (Id: id, a.Company.Departures[id].Departure))
                .Select(d =>
                    a.Item(
                        $"departure:{d.Id}",
                        new("薪酬委员会决定一名激励对象异动的处理", "The committee decides how to treat a leaver"),
                        Role.Operator,
                        null,
                        d.Departure.On.AddDays(30)
                    ) with
                    {
                        Detail = a.Company.Who(d.Departure.Person) + Text.Plain(" · ") + d.Departure.Reason.Name(),
                        Clause = a.Plan.Terms.RuleFor(d.Departure.Reason).Clause,
                        IfMissed = new("决定前不能授予或审议考核结果。", "No grant or tranche can be decided until it has."),
                        Act = a.Act<DecideDeparture>(("person", d.Departure.Person)),
                    }
                ),
            .. a.Plan.OpenIncidents.Select(i =>
                a.Item(
                    $"incident:{i.Kind.Code()}:{i.On.Iso()}",
                    new("董事会决定公司异动后计划是否继续", "The board decides whether the plan goes on after an incident"),
                    Role.Operator,
                    null,
                    i.On.AddDays(30)
                ) with
                {
                    Detail = i.Kind.Name(),
                    Clause = a.Plan.RuleFor(i.Kind).Clause,
                    Act = a.Act<DecideIncident>(),
                }
            ),
            .. Repurchases(a).Select(o => o with { Clause = a.Plan.Terms.Clause("repurchase") }),
        ];

    // Boards usually adjust at the meeting that decides the next tranche.
    private static Obligation Adjust(PlanAgenda a, CorporateAction action)
    {
        var next = a
            .Plan.Grants.SelectMany(g => g.Tranches.Select(t => a.Plan.Window(g, t, a.Company.Calendar)?.Opens))
            .Where(day => day > action.ExDate)
            .Min();
        var due = ChinaTime.Later(next ?? action.ExDate, action.ExDate.AddDays(30));
        var what = new Text($"审议 {action.ExDate.Iso()} 除权除息的调整", $"Approve the adjustment for {action.ExDate.Iso()}");
        return a.Proposing(
            AdjustmentFigures.SubjectOf(action.ExDate),
            a.Item($"adjust:{action.ExDate.Iso()}", what, Role.Operator, action.ExDate, due) with
            {
                Detail = action.Describe(),
                Clause = a.Plan.Terms.Clause("adjustments"),
                IfMissed = new("审议前不能授予或回购。", "Grants and repurchases wait for it."),
                Act = a.Act<ProposeAdjustment>(("exDate", action.ExDate.Iso())),
            }
        );
    }

    private static IEnumerable<Obligation> Repurchases(PlanAgenda a)
    {
        var waiting = a
            .Plan.Grants.Where(g => g.Position().Repurchasing > 0)
            .SelectMany(g => g.Holdings)
            .SelectMany(h => h.Forfeits)
            .Where(f => f.Repurchase is null)
            .ToList();
        if (waiting.Count > 0)
        {
            var shares = Show.Count(waiting.Sum(f => f.Shares));
            yield return a.Proposing(
                RepurchaseFigures.TheSubject,
                a.Item(
                    "repurchase",
                    new("董事会审议回购注销", "The board resolves on a repurchase"),
                    Role.Operator,
                    null,
                    waiting.Min(f => f.Stamp.On).AddDays(90)
                ) with
                {
                    Detail = new($"{shares} 股待回购。", $"{shares} shares are waiting."),
                    Act = a.Act<ProposeRepurchase>(),
                }
            );
        }

        foreach (var (repurchase, step) in a.Plan.Repurchases.SelectMany(r => r.Remaining().Where(s => r.From(s) is not null).Select(s => (r, s))))
        {
            var what = a.Company.Approval(repurchase.Id).Title(a.Company) + new Text("：", ": ") + step.Name();
            yield return a.Item(
                $"repurchase:{repurchase.Id}:{step.Code()}",
                what,
                step == RepurchaseStep.Paid ? Role.Finance : Role.Operator,
                repurchase.From(step),
                repurchase.Due(step)
            ) with
            {
                Provisional = false,
                IfMissed = step is RepurchaseStep.CreditorsTold or RepurchaseStep.Announced
                    ? new("违反《公司法》的减资程序。", "The Company Law's procedure for reducing capital is breached.")
                    : null,
                Act = a.Act<RecordRepurchaseStep>(("repurchase", repurchase.Id), ("step", step.Code())),
            };
        }
    }
}
