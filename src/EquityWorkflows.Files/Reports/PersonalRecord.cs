using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>What a company holds about whoever is asking, as far as they may know it yet.</summary>
public static class PersonalRecord
{
    private static readonly PrintColumn Plan = new("激励计划", "Plan"),
        Day = new("日期", "Date", ColumnKind.Date);

    /// <param name="request">With the company as participants know it, and their details in full.</param>
    public static Workbook Of(WorkbookRequest request)
    {
        var subtitle = Text.Plain($"{request.Company.Name} · {request.Access.Email} · {request.Today.Iso()}");
        PrintTable[] tables = [Shares(request), Money(request), Ratings(request), Tax(request), Votes(request)];
        return new(
            new("我的个人信息", "What is held about me"),
            [.. tables.Where(table => table.Rows.Count > 0).Prepend(Facts(request)).Select(table => table with { Subtitle = subtitle })]
        );
    }

    private static PrintTable Table(Text name, PrintColumn[] columns, IEnumerable<PrintRow> rows) => new(name, name, columns, [.. rows]);

    private static PrintTable Facts(WorkbookRequest request)
    {
        var member = request.Company.Members.GetValueOrDefault(request.Access.Email);
        PrintRow[] asAMember = member is null
            ? []
            :
            [
                PrintRow.Of(default, new Text("成员姓名", "Name as a member"), member.Name),
                PrintRow.Of(default, new Text("角色", "Roles"), Text.Join("、", ", ", member.Roles.Select(role => role.Name()))),
            ];
        var rows = request.Access.People.SelectMany(person =>
            FactsOf(request, person).Where(fact => fact.Value is not null).Select(fact => PrintRow.Of(person, fact.Name, fact.Value))
        );
        return Table(new("基本信息", "Details"), [Id, new("项目", "Item"), new("内容", "Value")], asAMember.Concat(rows)) with
        {
            Notes =
            [
                new(
                    "不含尚未告知的考核结果、尚未生效的异动、已被更正或替换的内容、未办结的申请、员工的内部备注和上传的原始文件；如需要，请联系董秘办。授予协议请在“我的股权激励”下载。",
                    "Left out: ratings not yet told, changes not yet in effect, details since replaced, open requests, staff's notes and uploaded files. Ask the board secretary's office for those. Agreements are on your own page."
                ),
            ],
        };
    }

    /// <summary>An heir gets the record of the person who died, without their documents.</summary>
    private static IEnumerable<(Text Name, Text? Value)> FactsOf(WorkbookRequest request, string id)
    {
        static Text? Plain(string? words) => words is null ? null : Text.Plain(words);
        var (company, person) = (request.Company, request.Company.Person(id));
        var details = request.Details.IsInherited(id) ? new(id) : request.Details.Of(id);
        var changes = company.Departures.Values.Select(known => known.Departure).Where(left => left.Person == id && left.On <= request.Today);
        return
        [
            (Name.Name, Plain(person.Name)),
            (new("邮箱", "Email"), Plain(company.AddressOf(id))),
            (ReportParts.Position.Name, Plain(person.Position)),
            (Unit.Name, Plain(person.Unit)),
            (new("入职日期", "Hired on"), Plain(person.HiredOn?.Iso())),
            (new("董事或高级管理人员", "Director or senior manager"), person.IsOfficer() ? new("是", "Yes") : new Text("否", "No")),
            (new("最近一次卖出股票", "Last sale of shares"), company.LastSales.TryGetValue(id, out var sold) ? Plain(sold.Iso()) : null),
            (ListField.DocumentKind.Name(), details.DocumentKind?.Name()),
            (ListField.DocumentNumber.Name(), Plain(details.DocumentNumber)),
            (ListField.SecuritiesAccount.Name(), Plain(details.SecuritiesAccount)),
            (ListField.Custodian.Name(), Plain(details.Custodian)),
            (ListField.Nationality.Name(), Plain(details.Nationality)),
            .. changes.Select(left => (new Text("异动", "Leaving or change of post"), (Text?)(Text.Plain(left.On.Iso() + " ") + left.Reason.Name()))),
            .. Holdings(request)
                .Where(own => own.Holding.Person == id && own.Holding.AcceptedOn is not null)
                .Select(own =>
                    (
                        new Text("确认授予协议", "Accepted an agreement"),
                        (Text?)(Text.Plain($"{own.Holding.AcceptedOn?.Iso()} {own.Plan.Terms.Name} ") + own.Plan.NameOf(own.Grant))
                    )
                ),
        ];
    }

    private static IEnumerable<(Plan Plan, Grant Grant, Holding Holding)> Holdings(WorkbookRequest request) =>
        from plan in request.Plans
        from grant in plan.Grants
        from holding in request.Access.People.Select(grant.Holdings.Find).OfType<Holding>()
        select (plan, grant, holding);

    private static PrintTable Shares(WorkbookRequest request) =>
        Table(
            new("权益变动", "Awards"),
            [Id, Plan, new("期次", "Tranche"), Day, new("事项", "What"), new("原因", "Cause"), ReportParts.Shares("数量", "Shares")],
            from own in Holdings(request)
            from move in own.Holding.Movements
            where move.Stamp.On <= request.Today || move.Kind == MovementKind.Granted
            select PrintRow.Of(
                own.Holding.Person,
                own.Plan.Terms.Name,
                own.Plan.NameOf(own.Grant, own.Grant.Tranche(move.Tranche)),
                move.Stamp.On,
                move.Kind.Name(),
                move.Cause?.Name(),
                move.Shares
            )
        );

    private static PrintTable Money(WorkbookRequest request)
    {
        IEnumerable<PrintRow> Rows(Plan plan, Text what, IEnumerable<Payment> all) =>
            all.Where(own => request.Access.People.Contains(own.Person))
                .Select(own => PrintRow.Of(own.Person, plan.Terms.Name, own.On, what, own.Amount, own.Serial));
        return Table(
            new("缴款和退款", "Payments"),
            [Id, Plan, Day, new("事项", "What"), Yuan("金额", "Amount"), new("流水号", "Serial number", ColumnKind.Id)],
            request.Plans.SelectMany(plan =>
                Rows(plan, new("缴款", "Paid in"), plan.Payments.SelectMany(paid => paid.Payments))
                    .Concat(Rows(plan, new("退款", "Refunded"), plan.Refunds.SelectMany(back => back.Refunds)))
            )
        );
    }

    private static PrintTable Ratings(WorkbookRequest request) =>
        Table(
            new("考核结果", "Ratings"),
            [Id, Plan, new("年度", "Year", ColumnKind.Id), new("结果", "Rating"), new("申诉", "Appeal"), new("复核意见", "Finding")],
            from plan in request.Plans
            from year in plan.Assessments
            from person in request.Access.People
            where year.Value.Ratings.ContainsKey(person) && request.Company.KnowsTheirRating(person, plan, year.Key)
            let rating = year.Value.Ratings[person]
            let appeal = year.Value.Appeals.GetValueOrDefault(person)
            select PrintRow.Of(
                person,
                plan.Terms.Name,
                $"{year.Key}",
                $"{rating.Grade} {(rating.Score is { } score ? Show.Number(score) : null)}".Trim(),
                appeal?.Reason,
                appeal?.Finding
            )
        );

    private static PrintTable Tax(WorkbookRequest request) =>
        Table(
            new("个人所得税", "Income tax"),
            [Id, Plan, Day, Yuan("所得", "Income"), Yuan("税额", "Tax")],
            from person in request.Access.People.DistinctBy(request.Company.Identity)
            from own in TaxOutlook.Of(request.Company, person, request.Today)
            where !own.IsExpected
            select PrintRow.Of(own.Line.Person, PlanName(request.Company, own.Line.Release.Plan), own.Line.Release.On, own.Line.Income, own.Line.Tax)
        );

    private static PrintTable Votes(WorkbookRequest request) =>
        Table(
            new("表决", "Votes"),
            [Plan, new("事项", "Request"), Day, new("意见", "Vote"), new("理由", "Reason")],
            from approval in request.Company.Approvals.Values
            from vote in approval.Votes
            where vote.Approver == request.Access.Email
            orderby vote.At
            select PrintRow.Of(
                PlanName(request.Company, approval.Plan),
                approval.Title(request.Company),
                ChinaTime.DateOf(vote.At),
                vote.InAWord(),
                vote.Reason
            )
        );
}
