using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>An approval's page, from an emailed request or from the console. Opening it changes nothing; the approver's post decides.</summary>
internal sealed class ApprovalFunctions(Site site, MailLinks links, CompanyGateway companies)
{
    [Function(nameof(Approve))]
    public Task<IResult> Approve(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "approve")] HttpRequest request,
        [DurableClient] DurableTaskClient durable
    )
    {
        var link = links.ReadApproval(request.QueryText("t"));
        return site.PublicAsync(request, viewer => FollowAsync(request, viewer, link ?? throw InvalidLink(), durable), hasALink: link is not null);
    }

    [Function(nameof(ApprovalInConsole))]
    public Task<IResult> ApprovalInConsole(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/approvals/{approval}")] HttpRequest request,
        string company,
        string approval,
        [DurableClient] DurableTaskClient durable
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).RequireStaff();
            return await AnswerAsync(
                request,
                viewer,
                HttpMethods.IsPost(request.Method) ? visit.Require(Role.Approver) : visit,
                visit.Company.Approval(approval),
                byLink: false,
                durable
            );
        });

    private async Task<IResult> AnswerAsync(HttpRequest request, Viewer viewer, Visit visit, Approval approval, bool byLink, DurableTaskClient durable)
    {
        if (HttpMethods.IsGet(request.Method) && ReportFunctions.WantsFile(request))
        {
            return await ReportFunctions.DownloadAsync(Workbooks.ForApproval(visit.Company, approval, visit.SeesLinesOf(approval)), viewer.Language);
        }

        IReadOnlyList<Problem> problems = [];
        if (HttpMethods.IsPost(request.Method))
        {
            try
            {
                (bool approve, bool? abstain) = request.Form["decision"].One() switch
                {
                    "approve" => (true, null),
                    "reject" => (false, null),
                    "abstain" => (false, (bool?)true),
                    _ => throw Requests.Bad("decision", "请选择同意、驳回或弃权。", "Choose to approve, reject or abstain."),
                };
                var seen = byLink ? approval.Fingerprint : request.Form["fingerprint"].ToString();
                await companies.RunAsync(
                    visit.Company.Id,
                    visit.Visitor,
                    new CastVote(approval.Id, seen, approve, request.Form["reason"].One(), abstain),
                    null,
                    durable
                );
                return Site.SeeOther(viewer.Here);
            }
            catch (RefusedException refusal)
            {
                problems = refusal.Problems;
            }
        }

        return await site.PageAsync<ApprovalPage>(
            viewer,
            new()
            {
                [nameof(Visit)] = visit,
                [nameof(Approval)] = approval,
                [nameof(ApprovalPage.Problems)] = problems,
                [nameof(ApprovalPage.ByLink)] = byLink,
            },
            problems.Count == 0 ? 200 : 422
        );
    }

    private static RefusedException InvalidLink() =>
        new(
            "invalid-link",
            "该链接不完整或已失效。请从邮件中重新打开，或登录后查看。",
            "This link is incomplete or no longer valid. Open it from the message again, or sign in."
        );

    private async Task<IResult> FollowAsync(HttpRequest request, Viewer viewer, ApprovalLink link, DurableTaskClient durable)
    {
        var visit = await OpenAsync(link);
        if (visit is null || visit.Company.Safeguards.ApproversSignIn)
        {
            return await SignInFirstAsync(viewer, link);
        }

        var approval =
            visit.Company.Approvals.GetValueOrDefault(link.Approval) is { } found && found.Fingerprint == link.Fingerprint ? found : throw InvalidLink();
        return visit.Today <= approval.LastDay
            ? await AnswerAsync(request, viewer, visit, approval, byLink: true, durable)
            : throw new RefusedException(
                "link-expired",
                $"该链接已于 {approval.LastDay.Iso()} 到期。请登录后查看。",
                $"This link expired on {approval.LastDay.Iso()}. Sign in to see the request."
            );
    }

    /// <summary>Null for an approver who is also staff, where those must use the company's sign-in.</summary>
    private async Task<Visit?> OpenAsync(ApprovalLink link)
    {
        try
        {
            return (await companies.OpenAsync(link.Company, new(link.Email))).Require(Role.Approver);
        }
        catch (RefusedException refusal) when (refusal.Problems[0].Code == Denied.CompanySignInCode)
        {
            return null;
        }
    }

    /// <summary>The link then only points the way. A vote that was posted with it is not cast.</summary>
    private async Task<IResult> SignInFirstAsync(Viewer viewer, ApprovalLink link)
    {
        var page = $"/c/{link.Company}/approvals/{link.Approval}";
        return viewer.Email == link.Email
            ? Site.SeeOther(page)
            : await site.PageAsync<SignInPage>(
                viewer,
                new()
                {
                    [nameof(SignInPage.State)] = SignInState.BeforeApproving,
                    [nameof(SignInPage.Email)] = link.Email,
                    [nameof(SignInPage.Next)] = page,
                },
                viewer.HasPosted ? 403 : 200
            );
    }
}
