namespace EquityWorkflows.Files;

internal static class RatingReader
{
    public static RatingTerms Read(PlanFileValue term)
    {
        var section = term.Section("ratings").Cited();
        var faults = term.Reading.Faults;
        var (unit, person) = (ReadScale(section["unit"], ofUnit: true), ReadScale(section["person"], ofUnit: false));
        var matrix = term.Reading.Faults == faults ? Matrix(section["matrix"], GradesOf(unit), GradesOf(person)) : null;
        if (unit is null)
        {
            section.Forbid(new("没有 unit 时", "without a unit scale"), "exempt-units");
        }

        if (person is null)
        {
            section.Forbid(new("没有 person 时", "without a person scale"), "appeals", "by-job");
        }

        if (section["matrix"].Exists)
        {
            section.Forbid(new("使用 matrix 时", "beside a matrix"), "by-job");
        }

        var appeals = section["appeals"].Section("appeals");
        int Days(string key) => appeals.Need(key).Whole(1, 90) ?? 0;
        return new(
            unit,
            person,
            section["exempt-units"].Names(200),
            matrix,
            appeals.Term.Exists ? new(Days("tell-days"), Days("appeal-days"), Days("review-days"), appeals.Clause) : null
        )
        {
            ByJob = section["by-job"].Exists ? [.. section["by-job"].Entries(10).Select(entry => Job(entry.Key, entry.Value))] : null,
        };
    }

    /// <summary>A job's classes are those of the schedules.</summary>
    public static void CheckClasses(PlanFileValue term, PlanTerms plan)
    {
        var schedules = plan.Grants.SelectMany(grant => grant.Schedules).Concat(plan.Reserve?.Schedules ?? []);
        var known = schedules.Select(schedule => schedule.Class).OfType<string>().Distinct().ToList();
        foreach (var job in plan.Ratings.ByJob ?? [])
        {
            foreach (var name in (job.Classes ?? []).Except(known, StringComparer.OrdinalIgnoreCase))
            {
                term.Child($"by-job.{job.Name}.classes", null, term.Line).Unknown("unknown-value", name, known);
            }
        }
    }

    private static JobScale Job(PlanFileValue key, PlanFileValue term)
    {
        var section = term.Section("job");
        if (!section["classes"].Exists)
        {
            section.Need("positions");
        }

        return new(key.Words() ?? "", ScaleIn(section, ofUnit: false), section["positions"].Names(100), section["classes"].Names(12));
    }

    private static Scale? ReadScale(PlanFileValue term, bool ofUnit) => term.Exists ? ScaleIn(term.Section("scale"), ofUnit) : null;

    private static Scale ScaleIn(PlanSection section, bool ofUnit) =>
        section.OneOf("grades", "bands") == "bands"
            ? new(Bands: Bands(section["bands"], ofUnit), Clause: section.Clause)
            : new(ByGrade(section["grades"], GradeRatio), Clause: section.Clause);

    private static List<Band> Bands(PlanFileValue term, bool ofUnit)
    {
        var faults = term.Reading.Faults;
        List<Band> bands =
        [
            .. term.Items(20)
                .Select(item => item.Section("band").Cited())
                .Select(band => new Band(
                    (ofUnit ? band.Need("at-least").Percent(0, 10) : band.Need("at-least").Number(0, 10_000, 4, "分")) ?? 0,
                    band.Need("ratio").Node?.Scalar == "itself" ? null : band["ratio"].Ratio() ?? 0,
                    band["grade"].Words(20)
                ))
                .OrderByDescending(b => b.AtLeast),
        ];
        if (term.Reading.Faults > faults)
        {
            return bands;
        }

        var grades = bands.Select(b => b.Grade).OfType<string>().ToList();
        if (
            bands.Zip(bands.Skip(1)).Any(p => p.First.AtLeast == p.Second.AtLeast || p.First.Ratio < p.Second.Ratio)
            || grades.Distinct().Count() < grades.Count
        )
        {
            term.Conflict(
                "各档的下限和等级不得重复，较高一档的比例不得更低。",
                "No two bands may share a lower bound or a grade, and a higher band may not give a lower ratio."
            );
        }

        if (
            bands
                .Index()
                .Any(b =>
                    b.Item.Ratio is null
                    && (ofUnit ? b.Index == 0 || bands[b.Index - 1].AtLeast > 1 : bands[0].AtLeast > 100 || bands[0].AtLeast is > 0 and <= 10)
                )
        )
        {
            term.Conflict(
                "itself 用于百分制的个人分数；用于单位的达成率时，其上须有一档不高于 100% 的下限。",
                "'itself' is for a person's score out of 100, or for a unit's attainment below a band that starts at 100% or less."
            );
        }

        return bands;
    }

    private static decimal GradeRatio(PlanFileValue term)
    {
        if (term.Node is { Scalar: null, Items: null, Pairs: null })
        {
            term.Refuse("unmapped-grade", "此等级没有对应的比例。请填写，如 80% 或 0%。", "This grade has no ratio. Give one, such as 80% or 0%.");
            return 0;
        }

        return term.Ratio() ?? 0;
    }

    // Filings give several grades one column, as in "A/B: 100%".
    private static Dictionary<string, T> ByGrade<T>(PlanFileValue term, Func<PlanFileValue, T> read)
    {
        var grades = new Dictionary<string, T>();
        foreach (var (key, value) in term.Entries(30))
        {
            var mapped = read(value);
            foreach (var grade in key.Words()?.Split(['/', '、'], StringSplitOptions.TrimEntries) ?? [])
            {
                if (grade.Length == 0 || grades.Keys.Contains(grade, StringComparer.OrdinalIgnoreCase) || !grades.TryAdd(grade, mapped))
                {
                    key.Refuse(
                        "repeated-key",
                        $"等级“{grade}”为空或已写过，请每个等级只写一次。",
                        $"The grade '{grade}' is empty or already given. Give each once."
                    );
                }
            }
        }

        return grades;
    }

    private static List<string?> GradesOf(Scale? scale) => [.. scale?.Grades?.Keys ?? scale?.Bands?.Select(b => b.Grade) ?? [null]];

    private static Dictionary<string, IReadOnlyDictionary<string, decimal>>? Matrix(PlanFileValue term, List<string?> units, List<string?> people)
    {
        if (term.Exists && (units.Contains(null) || people.Contains(null)))
        {
            term.Refuse(
                "unmapped-grade",
                "使用 matrix 时，unit 和 person 都须列出等级（grades，或每一档的 grade）。",
                "A matrix needs both unit and person to name their grades: as grades, or a grade on every band."
            );
            return null;
        }

        return term.Exists ? Complete<IReadOnlyDictionary<string, decimal>>(term, units, row => Complete(row, people, GradeRatio)) : null;
    }

    private static Dictionary<string, T> Complete<T>(PlanFileValue term, List<string?> grades, Func<PlanFileValue, T> read)
    {
        var given = ByGrade(term, read);
        foreach (var stray in given.Keys.Where(g => !grades.Contains(g)))
        {
            term.Unknown("unmapped-grade", stray, grades.OfType<string>());
        }

        foreach (var grade in grades.OfType<string>().Where(g => term.IsMapping && !given.ContainsKey(g)))
        {
            term.Refuse("unmapped-grade", $"缺少等级“{grade}”，请补上其比例。", $"The grade '{grade}' is not mapped here. Add it.");
        }

        return given;
    }
}
