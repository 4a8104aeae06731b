namespace EquityWorkflows.Functions;

/// <summary>The words of a message, which its HTML and its plain text share.</summary>
public sealed record Message(string From, Notice Notice, Text Lead, Text Button, string Link, Text Footnote);

/// <summary>Turns a letter into mail. Its personal link is made at this moment, so no token is ever stored.</summary>
internal sealed class MailComposer(Renderer renderer, MailLinks links, TimeProvider clock)
{
    private static readonly TimeSpan SignInLife = TimeSpan.FromMinutes(30),
        ReminderLife = TimeSpan.FromDays(3);

    /// <param name="company">Null for a sign-in link.</param>
    public async Task<OutgoingMail> ComposeAsync(string partition, Company? company, Letter letter)
    {
        var (notice, language, now) = (letter.Notice, letter.Notice.Language, clock.GetUtcNow());
        var from = company?.Name ?? new Text("股权激励工作台", "Equity Workflows").In(language);
        bool? inANotice = notice.Kind == NoticeKind.SignIn ? null : true;
        string SignIn(string path, TimeSpan life) =>
            links.To(new SignInLink(notice.To, path, now + life, Guid.NewGuid().ToString("N")) { InANotice = inANotice }, language);
        Text footnote =
            notice.Kind == NoticeKind.Security
                ? new("如果这出乎您的意料，请立即联系董秘办。", "If you did not expect this, tell the board secretary's office at once.")
                : new("此链接仅供您本人使用，请勿转发。", "This link is for you alone. Do not forward it.");
        var (lead, button, link) = notice.Kind switch
        {
            NoticeKind.ApprovalRequest => (
                new Text("以下事项需要您审批。打开页面不会作出任何表决。", "This needs your approval. Opening the page casts no vote."),
                new Text("查看并审批", "Review and decide"),
                links.To(new ApprovalLink(partition, notice.Approval!, notice.To, company!.Approval(notice.Approval!).Fingerprint), language)
            ),
            NoticeKind.ApprovalReturned => (
                new("您提请的事项未获通过，已退回给您。", "Your request was not approved, and the work is back with you."),
                new("查看原因", "See why"),
                SignIn($"/c/{partition}/approvals/{notice.Approval}", ReminderLife)
            ),
            NoticeKind.SignIn => (
                new(
                    "点击下方按钮登录。链接 30 分钟内有效，只能使用一次。如非您本人操作，请忽略本邮件。",
                    "The link works once, for 30 minutes. If you did not ask for it, ignore this message."
                ),
                new("登录", "Sign in"),
                SignIn(notice.Path ?? "/", SignInLife)
            ),
            NoticeKind.Welcome => (
                new("您在本公司的角色如下。", "These are your roles in the company."),
                new("打开工作台", "Open the console"),
                SignIn("/", ReminderLife)
            ),
            NoticeKind.Rating => (
                new("请登录查看。", "Sign in to see it."),
                new("查看我的考核结果", "See my rating"),
                SignIn($"/c/{partition}/me", ReminderLife)
            ),
            NoticeKind.Grant => (
                new("数量、价格、条件和缴款方式，请登录查看。", "Sign in to see the shares, the price, the conditions and how to pay."),
                new("查看我的股权激励", "See my awards"),
                SignIn($"/c/{partition}/me", ReminderLife)
            ),
            NoticeKind.Security => (new("这是一封安全通知。", "This is a security notice."), new("打开工作台", "Open the console"), links.To("", language)),
            _ => (new("以下事项需要您留意。", "These need your attention."), new("查看并办理", "Open them"), SignIn("/", ReminderLife)),
        };
        var message = new Message(from, notice, lead, button, link, footnote);
        var html = await renderer.RenderAsync<MailView>(new(language, "", ChinaTime.DateOf(now)), new() { [nameof(MailView.Message)] = message });
        var subject = company is null ? notice.Subject.In(language) : new Text($"【{from}】", $"[{from}] ").In(language) + notice.Subject.In(language);
        return new(
            $"{partition}.{letter.Id}",
            notice.To,
            notice.Name == notice.To ? null : notice.Name,
            subject,
            "<!DOCTYPE html>" + html,
            PlainText(message, language, ChinaTime.DateOf(now))
        )
        {
            Urgent = Letter.IsUrgent(notice),
            QueuedAt = letter.QueuedAt,
        };
    }

    /// <summary>The day to act by, and then the last day if that is another.</summary>
    public static Text When(Notice notice, NoticeItem item, DateOnly today)
    {
        var (actBy, due) = (item.ActBy?.Iso(), item.Due?.Iso());
        Text verb = notice.Kind == NoticeKind.ApprovalRequest ? new("表决", "Vote") : new("办理", "Act");
        Text? when = item switch
        {
            { Overdue: true } => new($"已逾期（{due}）", $"Overdue since {due}"),
            { ActBy: null, Due: null } => null,
            { ActBy: null } when notice.Kind == NoticeKind.Digest => new($"日期为 {due}", $"On {due}"),
            { ActBy: null } => new($"请于 {due} 或之前{verb.Zh}", $"{verb.En} by {due}"),
            _ when item.ActBy < today && due is null => new($"请立即{verb.Zh}", $"{verb.En} now"),
            _ when item.ActBy < today && item.Due >= today => new($"请立即{verb.Zh}，最后期限 {due}", $"{verb.En} now; the last day is {due}"),
            _ when due is null || due == actBy => new($"请于 {actBy} 或之前{verb.Zh}", $"{verb.En} by {actBy}"),
            _ => new($"请于 {actBy} 或之前{verb.Zh}，最后期限 {due}", $"{verb.En} by {actBy}; the last day is {due}"),
        };
        return when is { } known ? known + (item.Provisional ? new Text("（暂定）", " (provisional)") : Text.Plain("")) : Text.Plain("");
    }

    /// <summary>Only a letter that also repeats older items marks its new ones.</summary>
    public static Text Heading(Notice notice, NoticeItem item) =>
        item.New == true && notice.Items.Any(other => other.New != true) ? new Text("【新】", "[New] ") + item.What : item.What;

    // A name is kept to its line, so that it cannot pose as a paragraph or a link of ours.
    private static string PlainText(Message message, Language language, DateOnly today) =>
        string.Join(
            "\n\n",
            [
                MailHeader.OneLine(message.Notice.Subject.In(language)),
                message.Lead.In(language),
                .. message.Notice.Items.Select(item =>
                    "- "
                    + string.Join(
                        "\n  ",
                        new[] { Heading(message.Notice, item).In(language), item.Plan, When(message.Notice, item, today).In(language), item.Note?.In(language) }
                            .Select(MailHeader.OneLine)
                            .Where(line => line.Length > 0)
                    )
                ),
                $"{message.Button.In(language)}\n{message.Link}",
                message.Footnote.In(language),
            ]
        );
}
