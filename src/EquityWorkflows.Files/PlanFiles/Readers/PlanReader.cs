namespace EquityWorkflows.Files;

/// <summary>The top level of a plan file. Wherever a term was refused, readers carry on with a placeholder; such terms are never returned.</summary>
internal static class PlanReader
{
    public static PlanTerms? Read(PlanFileValue root)
    {
        // Another version's keys would only bury this one message.
        if (
            root.Node?.Pairs?.Find(p => p.Key == "version") is { } pair
            && root.Child("version", pair.Value, pair.Line) is var version
            && version.Whole(1, 9999) > 1
        )
        {
            version.Refuse(
                "plan-version",
                "本程序只能读取 version: 1 的计划文件，请升级程序。",
                "This release reads plan files of version: 1 only. Upgrade it to read this one."
            );
            return null;
        }

        var plan = root.Section("plan").Cited();
        plan.Need("version");
        var gates = new GateCatalogue(plan["gates"], PlanWideTermsReader.CompanyRatio(plan["rounding"]));
        var faults = root.Reading.Faults;
        var grants = GrantReader.Grants(plan.Need("grants"), gates);
        var reserve = GrantReader.Reserve(plan["reserve"], grants, gates);
        var sound = root.Reading.Faults == faults && grants.Count > 0;
        gates.Finish(sound);
        List<Instrument> used = [.. grants.Select(g => g.Instrument).Concat(reserve?.Instruments ?? []).Distinct().Order()];
        var terms = new PlanTerms
        {
            Name = plan.Need("name").Words() ?? "",
            Board = plan.Need("board").Choice<Board>() ?? default,
            ShareCapital = plan["share-capital"].Shares(),
            Par = plan["par"].Price() ?? 1,
            Cap = plan["cap"].Percent(0.0001m, 1),
            OtherLiveShares = plan["other-live-shares"].Shares(0) ?? 0,
            LifeMonths = plan.Need("life-months").Months(1) ?? 0,
            Blackouts = PlanWideTermsReader.Blackouts(plan["blackouts"]),
            GrantWindow = PlanWideTermsReader.GrantWindow(plan["grant-window"]),
            Instruments = InstrumentReader.Read(plan["instruments"], used, sound),
            Grants = grants,
            Reserve = reserve,
            Ratings = RatingReader.Read(plan["ratings"]),
            Rounding = PlanWideTermsReader.Rounding(plan["rounding"]),
            WindowsShifted = plan["windows-shifted"].Flag() ?? false,
            Repurchase = RepurchaseReader.Read(plan["repurchase"]),
            Eligibility = PlanWideTermsReader.Eligibility(plan["eligibility"]),
            Leavers = LeaverAndIncidentReader.Leavers(plan["leavers"]),
            Incidents = LeaverAndIncidentReader.Incidents(plan["incidents"]),
            BoardMayCancelTranches = plan["board-may-cancel-tranches"].Flag() ?? false,
            StateControlled = plan["state-controlled"].Flag() == true ? true : null,
            ClassMeetings = plan["before-approval"].Section("before-approval").Cited()["class-meetings"].Names(5),
            Clauses = root.Reading.Clauses,
        };
        InstrumentReader.CheckLocks(plan["instruments"], terms);
        RatingReader.CheckClasses(plan["ratings"], terms);
        return terms;
    }

    /// <summary>A mapping keyed by an enum, whose values have several spellings and so could be given twice.</summary>
    public static IEnumerable<(T Key, PlanFileValue Value)> Keyed<T>(this PlanFileValue term)
        where T : struct, Enum
    {
        var seen = new HashSet<T>();
        foreach (var (key, value) in term.Entries(50))
        {
            if (key.Choice<T>() is not { } choice)
            {
                continue;
            }

            if (seen.Add(choice))
            {
                yield return (choice, value with { Path = $"{term.Path}.{choice.Code()}" });
            }
            else
            {
                key.Refuse("repeated-key", $"“{choice.Code()}”已写过，请只保留一处。", $"'{choice.Code()}' is already given. Keep one.");
            }
        }
    }

    public static List<T> Choices<T>(this PlanFileValue term)
        where T : struct, Enum => [.. term.Items(10).Select(item => item.Choice<T>()).OfType<T>().Distinct()];
}
