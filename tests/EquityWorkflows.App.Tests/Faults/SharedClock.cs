using System.IO.MemoryMappedFiles;

namespace EquityWorkflows.App.Tests;

/// <summary>Real time plus an offset that several processes read from one file.</summary>
internal sealed class SharedClock : TimeProvider, IDisposable
{
    private readonly MemoryMappedFile file;
    private readonly MemoryMappedViewAccessor offset;

    public SharedClock(string path)
    {
        var stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite);
        file = MemoryMappedFile.CreateFromFile(stream, null, sizeof(long), MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, leaveOpen: false);
        offset = file.CreateViewAccessor();
    }

    public override DateTimeOffset GetUtcNow() => System.GetUtcNow().AddTicks(offset.ReadInt64(0));

    public void MoveTo(DateTimeOffset instant) => offset.Write(0, (instant - System.GetUtcNow()).Ticks);

    public void Dispose()
    {
        offset.Dispose();
        file.Dispose();
    }
}
