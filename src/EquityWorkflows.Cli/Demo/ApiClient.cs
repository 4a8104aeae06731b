using System.Net.Http.Json;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.Cli;

/// <summary>The app's JSON API, as one person. A refusal comes back as a <see cref="RefusedException"/>.</summary>
internal sealed class ApiClient(Uri site, string token) : IDisposable
{
    public HttpClient Http { get; } = new() { BaseAddress = new(site, Api.Root + "/"), DefaultRequestHeaders = { Authorization = new("Bearer", token) } };

    /// <summary>Takes a token straight from the app's storage, which only a process that hosts the app can do.</summary>
    public static async Task<ApiClient> ForAsync(LocalApp app, string email) =>
        new(
            app.BaseUrl,
            await app
                .Services.GetRequiredService<Credentials>()
                .IssueAsync(CredentialKind.Api, email, "demo", app.Services.GetRequiredService<TimeProvider>().GetUtcNow())
        );

    public async Task<ApiReceipt> SendAsync(string company, Domain.Command command, string? key = null, CancellationToken cancel = default)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"companies/{company}/commands/{Catalog.NameOf(command.GetType())}")
        {
            Content = JsonContent.Create(command, command.GetType(), options: Json.Options),
        };
        if (key is not null)
        {
            request.Headers.Add("Idempotency-Key", key);
        }

        return await ReadAsync<ApiReceipt>(await Http.SendAsync(request, cancel), cancel);
    }

    /// <param name="path">Below <c>companies/</c>.</param>
    public async Task<T> GetAsync<T>(string path, CancellationToken cancel = default) =>
        await ReadAsync<T>(await Http.GetAsync("companies/" + path, cancel), cancel);

    /// <summary>Marks the announcements and other tasks on the agenda as done, and those that follow them.</summary>
    public async Task CompleteTasksAsync(string company, CancellationToken cancel = default)
    {
        List<string> tasks;
        do
        {
            var acts = (await GetAsync<List<ApiObligation>>($"{company}/agenda", cancel)).Select(o => o.Act).OfType<Act>();
            tasks = [.. acts.Where(act => act.Command == Catalog.NameOf(typeof(CompleteTask))).Select(act => act.Fields["task"])];
            foreach (var task in tasks)
            {
                await SendAsync(company, new CompleteTask(task), cancel: cancel);
            }
        } while (tasks.Count > 0);
    }

    public void Dispose() => Http.Dispose();

    private static async Task<T> ReadAsync<T>(HttpResponseMessage response, CancellationToken cancel)
    {
        using (response)
        {
            if (response.Content.Headers.ContentType?.MediaType == "application/problem+json")
            {
                var problem = await response.Content.ReadFromJsonAsync<ApiProblem>(Json.Options, cancel);
                throw new RefusedException([
                    .. problem!.Errors.Select(e => new Problem(e.Code, Text.Plain(e.Message), e.Place is null ? null : Text.Plain(e.Place))),
                ]);
            }

            return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<T>(Json.Options, cancel))!;
        }
    }
}
