using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>The parts that every motion, opinion and announcement has.</summary>
internal static class Frames
{
    public static Manuscript Of(PaperKind kind, Matter matter) =>
        kind switch
        {
            PaperKind.Motion => Motion((Resolved)matter),
            PaperKind.Opinion => Opinion((Resolved)matter),
            PaperKind.ReportSection => ReportSection(matter),
            _ => Announcement(matter),
        };

    private static Manuscript Motion(Resolved matter)
    {
        var paper = Titled(Begun(matter, $"关于{matter.Subject}的议案"), matter.Setting.CompanyName);
        paper.Add(Look.Flush, $"各位董事：");
        paper.Say($"{Definitions(matter.Setting)}依照{Measures}和本激励计划的规定，现将有关事项提请审议。");
        Body(paper, matter);
        paper.Chapter($"提请审议的事项");
        paper.Say($"{Prose.Unverified($"本议案已经{Committee}审议通过")}。作为激励对象的董事及与其存在关联关系的董事应当回避表决。{matter.Authority}");
        paper.Say($"请各位董事审议。");
        paper.Say($"{Votes}回避表决的董事：{Prose.Blank($"姓名")}。");
        Sign(paper, $"{matter.Setting.CompanyName}董事会", matter.Meeting.On.Or("会议日期"));
        return paper;
    }

    private static Manuscript Opinion(Resolved matter)
    {
        var paper = Titled(Begun(matter, $"{Committee}关于{matter.Subject}的核查意见"), matter.Setting.CompanyName);
        paper.Say($"{Definitions(matter.Setting)}{Committee}于{Prose.Blank($"会议日期")}召开会议，依照{Measures}和本激励计划的规定核查了本次事项，意见如下：");
        paper.Numbered([
            .. matter.Highlights.Select(line => (Prose)$"{line}。"),
            matter.Finding,
            $"本次事项不存在损害公司及全体股东利益的情形，委员会同意将其提交董事会审议。",
        ]);
        paper.Say($"{Votes}");
        paper.Say($"委员签字：{Prose.Blank($"签字")}");
        Sign(paper, $"{matter.Setting.CompanyName}{Committee}", Prose.Blank($"日期"));
        paper.Annex($"附件：核查所依据的情况");
        Body(paper, matter);
        return paper;
    }

    private static Manuscript Announcement(Matter matter)
    {
        var (setting, listing) = (matter.Setting, matter.Setting.Company.Listing);
        var paper = Begun(matter, matter.Title);
        paper.Add(
            Look.Centred,
            $"证券代码：{(listing?.StockCode).Or("证券代码")}　　证券简称：{(listing?.ShortName).Or("证券简称")}　　公告编号：{Prose.Blank($"公告编号")}"
        );
        Titled(paper, setting.CompanyName);
        paper.Add(Look.Boxed, Warranty(setting.Exchange));
        paper.Add(Look.Heading1, $"重要内容提示：");
        matter.Highlights.Where(line => line.Phrases.Count > 0).ToList().ForEach(line => paper.Say($"● {line}"));
        paper.Say($"{Definitions(setting)}{matter.Opening}现将有关事项公告如下：");
        Body(paper, matter);
        Opinions(paper, matter);
        paper.Say($"特此公告。");
        Sign(paper, $"{setting.CompanyName}董事会", Prose.Blank($"公告日期"));
        return paper;
    }

    private static Manuscript ReportSection(Matter matter)
    {
        var paper = Titled(Begun(matter, matter.Subject, isLandscape: true), matter.Setting.CompanyName);
        paper.Say(Definitions(matter.Setting));
        Body(paper, matter);
        return paper;
    }

    private static Prose Votes => $"表决结果：同意{Prose.Blank($"票数")}票，反对{Prose.Blank($"票数")}票，弃权{Prose.Blank($"票数")}票。";

    private static Manuscript Begun(Matter matter, Prose title, bool isLandscape = false)
    {
        var paper = new Manuscript(title.Words()) { IsLandscape = isLandscape };
        Prose unlisted = Prose.If(matter.Setting.Exchange is null, $"尚未登记证券代码，本稿暂按深市的用语起草");
        foreach (
            var caution in matter
                .Cautions.Concat(matter.OfThePlan)
                .Append(unlisted)
                .Where(caution => caution.Phrases.Count > 0)
                .DistinctBy(caution => caution.Words())
        )
        {
            paper.Add(Look.Note, Prose.Blank($"定稿前删除：{caution}"));
        }

        return paper;
    }

    private static Manuscript Titled(Manuscript paper, string company)
    {
        paper.Add(Look.Title, $"{company}");
        paper.Add(Look.Title, $"{paper.Name}");
        return paper;
    }

    private static Prose Definitions(PlanSetting setting) => $"{setting.CompanyName}（以下简称“公司”）推出了{setting.PlanName}（以下简称“本激励计划”）。";

    private static Prose Warranty(Exchange? exchange) =>
        exchange switch
        {
            Exchange.Shanghai =>
                $"本公司董事会及全体董事保证本公告内容不存在任何虚假记载、误导性陈述或者重大遗漏，并对其内容的真实性、准确性和完整性承担法律责任。",
            Exchange.Beijing => $"本公司及董事会全体成员保证公告内容真实、准确、完整，没有虚假记载、误导性陈述或者重大遗漏，并对此承担个别及连带法律责任。",
            _ => $"本公司及董事会全体成员保证信息披露的内容真实、准确、完整，没有虚假记载、误导性陈述或重大遗漏。",
        };

    private static void Body(Manuscript paper, Matter matter)
    {
        paper.Chapter($"已履行的决策程序和信息披露情况");
        paper.Numbered(
            DecisionHistory
                .Of(matter.Setting)
                .Where(told => told.When.IsBy(matter.Reached))
                .Select(told => told.Words)
                .DefaultIfEmpty(Prose.Blank($"历次会议及公告"))
        );
        paper.Say($"上述事项详见公司在{Prose.Blank($"信息披露媒体、日期及公告编号")}披露的相关公告。");
        matter.Write(paper);
    }

    private static void Opinions(Manuscript paper, Matter matter)
    {
        if (matter is Resolved { HasOpinion: true } resolved)
        {
            paper.Chapter($"{Committee}意见");
            paper.Say($"{resolved.Finding}{Prose.Blank($"请与委员会签署的意见核对")}");
        }

        if (matter.CitesCounsel)
        {
            paper.Chapter($"法律意见书的结论性意见");
            paper.Say(Prose.Blank($"律师事务所的名称及其结论性意见；聘请了独立财务顾问的，一并列示其意见"));
        }

        paper.Chapter($"{(matter.Setting.Exchange == Exchange.Shanghai ? "上网公告文件" : "备查文件")}");
        paper.Say(Prose.Blank($"{(matter is Resolved ? "会议决议、核查意见、法律意见书等" : "相关")}文件的名称"));
    }

    private static void Sign(Manuscript paper, Prose who, Prose day)
    {
        paper.Add(Look.Signature, who);
        paper.Add(Look.Signature, day);
    }
}
