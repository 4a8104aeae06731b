using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>The page behind an emailed request. Opening it changes nothing; the approver's post decides.</summary>
internal sealed class ApprovalLinkFunctions(Site site, Links links, Companies companies)
{
    [Function(nameof(Approve))]
    public Task<IResult> Approve([HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "approve")] HttpRequest request, [DurableClient] DurableTaskClient durable) =>
        site.PublicAsync(request, async viewer =>
        {
            var token = request.QueryText("t");
            var (visit, approval) = await OpenAsync(token);
            IReadOnlyList<Problem> problems = [];
            if (HttpMethods.IsPost(request.Method))
            {
                try
                {
                    var approve = request.Form["decision"].One() switch { "approve" => true, "reject" => false, _ => throw Requests.Bad("decision", "请选择同意或驳回。", "Choose to approve or reject.") };
                    await companies.RunAsync(visit.Company.Id, visit.Access.Email, new CastVote(approval.Id, approval.Fingerprint, approve, request.Form["reason"].One()), null, durable);
                    return Site.SeeOther(viewer.Path);
                }
                catch (RefusedException refusal)
                {
                    problems = refusal.Problems;
                }
            }

            return await site.PageAsync<ApprovalPage>(
                viewer,
                new() { [nameof(ApprovalPage.Visit)] = visit, [nameof(ApprovalPage.Approval)] = approval, [nameof(ApprovalPage.Problems)] = problems },
                problems.Count == 0 ? 200 : 422);
        });

    private async Task<(Visit Visit, Approval Approval)> OpenAsync(string? token)
    {
        var invalid = new RefusedException("invalid-link", "该链接不完整或已失效。请从邮件中重新打开，或登录后查看。", "This link is incomplete or no longer valid. Open it from the message again, or sign in.");
        var link = links.ReadApproval(token) ?? throw invalid;
        var visit = (await companies.OpenAsync(link.Company, link.Email)).Require(Role.Approver);
        var approval = visit.Company.Approvals.GetValueOrDefault(link.Approval) is { } found && found.Fingerprint == link.Fingerprint ? found : throw invalid;
        return visit.Today <= approval.LastDay
            ? (visit, approval)
            : throw new RefusedException("link-expired", $"该链接已于 {approval.LastDay.Iso()} 到期。请登录后查看。", $"This link expired on {approval.LastDay.Iso()}. Sign in to see the request.");
    }
}
