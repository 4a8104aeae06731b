namespace EquityWorkflows.Functions;

/// <summary>Keeps the workbook of each approval in Blob Storage, as it stood when it was approved.</summary>
internal sealed class WorkbookArchive(CompanyGateway companies, ContentStore content)
{
    /// <summary>Returns the company after it.</summary>
    public async Task<Company> KeepAsync(Company company, Approval approval, CancellationToken cancel)
    {
        var workbook = Workbooks.ForApproval(company, approval, ratings: true);
        var bytes = await workbook.ToXlsxAsync(company.Language, cancel);
        var document = new Document(
            await content.PutAsync(company.Id, bytes, cancel),
            workbook.FileName(company.Language),
            bytes.Length,
            approval.Plan,
            Approval: approval.Id
        );
        return (
            await companies.NoteAsync(
                company.Id,
                Context.System,
                state => state.WorkbookOf(approval.Id) is null ? new DocumentFiled(document) : null,
                cancel: cancel
            )
        )
            .After
            .Company;
    }
}
