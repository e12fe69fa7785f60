<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Collection;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsTo;

class Comment extends Model
{
    protected $fillable = ['body'];

    public function user(): BelongsTo
    {
        return $this->belongsTo(User::class);
    }

    public function scopeContaining(Builder $query, string $words): Builder
    {
        return $query->whereRaw('instr(lower(body), lower(?)) > 0', [$words]);
    }

    public function mentionedUsers(): Collection
    {
        preg_match_all('/@([\w-]+)/u', $this->body, $names);

        return User::whereIn('name', $names[1])->get();
    }
}
