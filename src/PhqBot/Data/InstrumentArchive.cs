using System.Collections.Concurrent;
using System.Text.Json;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Data.Entities;

namespace PhqBot.Data;

/// <summary>Every version of every instrument that has ever been asked here.</summary>
internal sealed class InstrumentArchive(Database database, Catalog catalog)
{
    private readonly ConcurrentDictionary<(string Id, string Version), Instrument> _known = new(
        catalog.Instruments.ToDictionary(instrument => (instrument.Id, instrument.Version))
    );

    public Task StoreCurrentAsync() =>
        database.WriteAsync(async db =>
        {
            foreach (var instrument in catalog.Instruments)
            {
                if (await db.InstrumentVersions.FindAsync(instrument.Id, instrument.Version) is null)
                {
                    db.InstrumentVersions.Add(
                        new()
                        {
                            Instrument = instrument.Id,
                            Version = instrument.Version,
                            Json = JsonSerializer.Serialize(instrument, WireFormat.Json),
                        }
                    );
                }
            }
        });

    public Instrument Of(Screening screening) => Find(screening.Instrument, screening.InstrumentVersion);

    public Instrument Find(string id, string version) => _known.GetOrAdd((id, version), key =>
        {
            using var db = database.Open();
            return JsonSerializer.Deserialize<Instrument>(
                db.InstrumentVersions.Single(stored =>
                    stored.Instrument == key.Id && stored.Version == key.Version
                ).Json,
                WireFormat.Json
            )!;
        });
}
