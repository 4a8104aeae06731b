using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

public sealed class MailLinkTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task Each_kind_of_mail_leads_its_recipient_to_the_page_that_it_is_about()
    {
        const string company = "acme",
            plan = "plan-2021";
        await using var site = await TestSite.StartAsync("2023-06-26");
        await site.JoinAsync(company, ConsoleSite.Options, "2023-03-06");
        var followed = new HashSet<NoticeKind>();
        async Task<Window> FollowAsync(NoticeKind kind, string to, string words)
        {
            await site.Driver.SettleAsync(company);
            var letter = (await site.Get<Storage.Outbox>().ListAsync(company, 1000)).First(l =>
                (l.Notice.Kind, l.Notice.To, l.Status) == (kind, to, Storage.LetterStatus.Sent)
            );
            var window = await chromium.OpenAsync(site, phone: true);
            await window.FollowMailAsync(message => message.Id == $"{company}.{letter.Id}");
            await (kind is NoticeKind.ApprovalRequest or NoticeKind.Security ? Task.CompletedTask : window.EnterAsync());
            await window.SeeAsync(words);
            followed.Add(kind);
            return window;
        }

        await FollowAsync(NoticeKind.Welcome, DemoStaff.Finance, "今日待办");

        await site.Secretary.SendAsync(company, new RecordRatings(plan, 2022, [new("0001", "B")]));
        await site.Secretary.SendAsync(company, new TellRatings(plan, 2022));
        await FollowAsync(NoticeKind.Rating, "p001@example.com", "个人考核结果");

        await site.Secretary.SendAsync(company, new RecordCorporateAction(site.Today, 0.1m));
        await site.Secretary.SendAsync(company, new ProposeAdjustment(plan, site.Today));
        var counsel = await FollowAsync(NoticeKind.ApprovalRequest, DemoStaff.Counsel, "8.70 → 8.60");
        await counsel.Main.GetByText("驳回或弃权").ClickAsync();
        await counsel.FillAsync(("理由（驳回时必填）", "派息金额与公告不符"));
        await counsel.PressAsync("驳回");
        await FollowAsync(NoticeKind.ApprovalReturned, DemoStaff.Secretary, "派息金额与公告不符");

        await site.MoveToAsync("2023-06-27", company);
        await FollowAsync(NoticeKind.Digest, DemoStaff.Hr, "个人考核结果");

        var today = site.Today;
        await site.Secretary.SendAsync(company, new CreatePlan("next", (await site.RecordAsync(company)).Company.Plan(plan).File));
        await site.Secretary.SendAsync(company, new SetRoster("next", "options", [new("new", "新人", 1000, "new@example.com", Unit: "母公司")]));
        await site.Secretary.SendAsync(company, new RecordShareholderApproval("next", today));
        await site.Secretary.SendAsync(company, new ProposeGrant("next", "options", today, Resolution: new(today, "第五届董事会第九次会议")));
        await FollowAsync(NoticeKind.Grant, "new@example.com", "阅读并确认授予协议");

        await site.Secretary.SendAsync(company, new UpdatePerson("0001", Email: "moved@example.com"));
        await FollowAsync(NoticeKind.Security, "p001@example.com", "工作邮箱");

        var auditor = await chromium.OpenAsync(site);
        await auditor.SignInAsync(DemoStaff.Auditor);
        await auditor.SeeAsync("鸣志电器");
        Assert.Equal([NoticeKind.SignIn], Enum.GetValues<NoticeKind>().Except(followed));
    }
}
