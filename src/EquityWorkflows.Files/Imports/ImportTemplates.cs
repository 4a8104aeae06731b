namespace EquityWorkflows.Files;

/// <summary>A workbook to fill in for each kind of import, already holding what is known. Each reads back through <see cref="Imports"/>.</summary>
public static class ImportTemplates
{
    private static readonly PrintColumn[] Person = [new(PersonColumns.Id.Name, ColumnKind.Id), new(PersonColumns.Name.Name)];

    private static readonly Text BlanksSkipped = new("未填写的行不会导入。", "Rows that are left blank are not imported.");

    public static Workbook Roster(IEnumerable<RosterLine> lines, CountUnit? unit = null) =>
        Of(
            new("激励对象名单", "Roster"),
            [
                .. Person,
                new(RosterImport.Shares.Name, ColumnKind.Shares) { Counts = unit ?? CountUnit.Shares },
                new(RosterImport.Email.Name),
                new(RosterImport.Position.Name),
                new(RosterImport.Unit.Name),
                new(RosterImport.Class.Name),
                new(RosterImport.HiredOn.Name, ColumnKind.Date),
                new(RosterImport.Officer.Name),
                new(RosterImport.Ineligible.Name),
            ],
            lines.Select(l =>
                PrintRow.Of(
                    l.Id,
                    l.Name,
                    l.Shares > 0 ? l.Shares : default(PrintCell),
                    l.Email,
                    l.Position,
                    l.Unit,
                    l.Class,
                    l.HiredOn,
                    l.Officer is { } officer ? (officer ? new Text("是", "Yes") : new("否", "No")) : default(PrintCell),
                    l.Ineligible?.Name()
                )
            ),
            new Text("工号、姓名和获授数量必填。同一人在各期计划中请使用同一工号。", "Id, name and shares are needed. Give a person the same id in every plan.")
        );

    public static Workbook Ratings(IEnumerable<RosterLine> people, RatingTerms terms, int year, IEnumerable<Rating>? known = null)
    {
        var (grades, rated) = (PlanGrades.OfPeople(terms), (known ?? []).ToLookup(r => r.Person));
        return Of(
            new($"{year} 年度个人考核结果", $"Ratings for {year}"),
            [.. Person, new(RosterImport.Unit.Name), .. Answers(grades, new(RatingImport.Score.Name, ColumnKind.Number))],
            people.Select(p => PrintRow.Of([p.Id, p.Name, p.Unit, .. Answers(grades, rated[p.Id].LastOrDefault()?.Grade, rated[p.Id].LastOrDefault()?.Score)])),
            [.. Allowed(grades), BlanksSkipped]
        );
    }

    public static Workbook UnitResults(IEnumerable<string> units, RatingTerms terms, int year, IEnumerable<UnitResult>? known = null)
    {
        var (grades, rated) = (PlanGrades.OfUnits(terms), (known ?? []).ToLookup(r => r.Unit));
        return Of(
            new($"{year} 年度子公司及部门考核结果", $"Unit results for {year}"),
            [new(RosterImport.Unit.Name), .. Answers(grades, new(RatingImport.Attainment.Name, ColumnKind.Percent))],
            units
                .Distinct()
                .Except(terms.ExemptUnits ?? [])
                .Select(u => PrintRow.Of([u, .. Answers(grades, rated[u].LastOrDefault()?.Grade, rated[u].LastOrDefault()?.Attainment)])),
            [.. Allowed(grades), BlanksSkipped]
        );
    }

    /// <param name="owed">Each person, with the yuan that they still owe.</param>
    public static Workbook Payments(IEnumerable<(RosterLine Person, decimal Due)> owed) =>
        Of(
            new("缴款明细", "Payments"),
            [
                .. Person,
                new("应缴金额", "Amount due", ColumnKind.Yuan),
                new(PaymentColumns.Amount.Name, ColumnKind.Yuan),
                new(PaymentColumns.On.Name, ColumnKind.Date),
            ],
            owed.Select(o => PrintRow.Of(o.Person.Id, o.Person.Name, o.Due)),
            new("分次缴款的，每次填一行。", "Give each part payment a row of its own."),
            BlanksSkipped
        );

    public static Workbook Exercises() =>
        Of(
            new("自主行权明细", "Exercises"),
            [
                .. Person,
                new(ExerciseImport.On.Name, ColumnKind.Date),
                new(ExerciseImport.Shares.Name, ColumnKind.Count),
                new(ExerciseImport.Price.Name, ColumnKind.Price),
            ],
            [],
            new Text("券商的明细表也可直接导入。", "The broker's own statement can be imported as it is.")
        );

    /// <summary>It never holds what is known, so that it can be passed around.</summary>
    public static Workbook Details(IEnumerable<RosterLine> people) =>
        Of(
            new("证件及账户信息", "Identity details"),
            [
                .. Person,
                new(DetailsImport.Kind.Name),
                new(DetailsImport.Number.Name, ColumnKind.Id),
                new(DetailsImport.Account.Name, ColumnKind.Id),
                new(DetailsImport.Custodian.Name, ColumnKind.Id),
                new(DetailsImport.Nationality.Name),
            ],
            people.Select(p => PrintRow.Of(p.Id, p.Name)),
            new Text("居民身份证不必填写类型。其他可填：", "A resident's card needs no kind. Others: ")
                + Text.Join("、", "; ", Enum.GetValues<DocumentKind>().Skip(1).Select(kind => kind.Name())),
            new("留空的项目保持不变。", "What is left blank stays as it is.")
        );

    public static Workbook Leavers(IEnumerable<RosterLine> people) =>
        Of(
            new("激励对象异动", "Leavers and changes of post"),
            [
                .. Person,
                new(LeaverImport.Reason.Name),
                new(LeaverImport.On.Name, ColumnKind.Date),
                new(LeaverImport.Heir.Name),
                new(LeaverImport.HeirEmail.Name),
                new(LeaverImport.Note.Name),
            ],
            people.Select(p => PrintRow.Of(p.Id, p.Name)),
            new Text("异动原因可填：", "Reasons: ") + Text.Join("、", "; ", Enum.GetValues<LeaverReason>().Select(r => r.Name())),
            BlanksSkipped
        );

    /// <summary>A row for every figure that the plans' gates need through <paramref name="year"/>.</summary>
    /// <param name="known">Figures to fill in. Of two for the same thing, the first is used.</param>
    public static Workbook Results(IReadOnlyList<PlanTerms> plans, int year, IEnumerable<ResultFigure> known)
    {
        var (words, figures) = (new ResultWords(plans, null), known.ToLookup(f => f.Key(), f => (decimal?)f.Value));
        var keys = ResultWords.Keys(plans, year);
        return Of(
            new("经审计的业绩数据", "Audited results"),
            [
                new(ResultColumns.Owner.Name),
                new(ResultColumns.Metric.Name),
                new(RatingImport.Year.Name, ColumnKind.Id),
                new(ResultColumns.Value.Name, ColumnKind.Number),
            ],
            keys.OrderBy(k => k.Peer, StringComparer.Ordinal)
                .ThenBy(k => k.Metric, StringComparer.Ordinal)
                .ThenBy(k => k.Year)
                .Select(k =>
                    PrintRow.Of(
                        k.Peer is { } peer ? peer : new Text("本公司", "The company"),
                        Metrics.Name(k.Metric),
                        k.Year,
                        ((PrintCell)figures[k].FirstOrDefault()).As(words.IsRatio(k.Metric) ? ColumnKind.Percent : ColumnKind.Yuan)
                    )
                ),
            new(
                "金额以元填写，比率请带百分号，里程碑填“是”或“否”。",
                "Amounts are in yuan. Write a ratio with its percent sign, and a milestone as yes or no."
            ),
            new("预填的股份支付费用请与审计数核对。", "Check any share-based payment expense that is filled in against the audited figure."),
            BlanksSkipped
        );
    }

    public static Workbook Reports(IEnumerable<Report> known) =>
        Of(
            new("定期报告及业绩公告日期", "Report dates"),
            [
                new(ReportImport.Kind.Name),
                new(ReportImport.Period.Name, ColumnKind.Id),
                new(ReportImport.Booked.Name, ColumnKind.Date),
                new(ReportImport.On.Name, ColumnKind.Date),
            ],
            known.Select(r => PrintRow.Of(r.Kind.Name(), r.PeriodOrDefault(), r.Booked, r.On)),
            new Text("报告类型可填：", "Reports: ") + Text.Join("、", "; ", Enum.GetValues<ReportKind>().Select(k => k.Name())),
            new("披露日期有变更的，请同时填写首次预约日期。", "Where a report was moved, also give the date that was first booked.")
        );

    /// <param name="wanted">Days whose close is needed.</param>
    public static Workbook ClosingPrices(IEnumerable<DateOnly> wanted, IEnumerable<ClosingPrice> known)
    {
        var closes = known.ToLookup(p => p.On, p => (decimal?)p.Close);
        return Of(
            new("股票收盘价", "Closing prices"),
            [new(PriceImport.On.Name, ColumnKind.Date), new(PriceImport.Close.Name, ColumnKind.Price)],
            wanted.Union(closes.Select(c => c.Key)).Order().Select(day => PrintRow.Of(day, closes[day].LastOrDefault())),
            new("请填写不复权的收盘价。", "Give the close as traded, not adjusted for later distributions."),
            BlanksSkipped
        );
    }

    private static PrintColumn[] Answers(PlanGrades grades, PrintColumn figure) => Asked(grades, new PrintColumn(RatingImport.Grade.Name), figure);

    private static PrintCell[] Answers(PlanGrades grades, string? grade, decimal? figure) => Asked<PrintCell>(grades, grade, figure);

    private static T[] Asked<T>(PlanGrades grades, T grade, T figure) =>
        grades.Bands.Count == 0 ? [grade]
        : grades.Names.Count == 0 ? [figure]
        : [figure, grade];

    private static Text[] Allowed(PlanGrades grades) =>
        grades.Names.Count == 0 ? [] : [new("考核等级可填：" + string.Join("、", grades.Names), "Grades: " + string.Join(", ", grades.Names))];

    private static Workbook Of(Text title, PrintColumn[] columns, IEnumerable<PrintRow> rows, params Text[] notes) =>
        new(title, [new(title, title, columns, [.. rows, .. Enumerable.Repeat(PrintRow.Of(), 5)]) { Notes = notes }]);
}
